import { type Message, type Picture, type Step } from '@vfd-studio/protocol';
import type { Project } from '../model/schema.ts';
import type { MemoryBank } from './memory.ts';
import type { UserCharacter } from './user-characters/allocate.ts';

/** Something that keeps a design from showing as it was meant. */
export interface Problem {
  /** Stable, for scripts. */
  readonly code: string;
  /** An error keeps the design from being sent. */
  readonly severity: 'error' | 'warning';
  readonly message: Message;
  readonly remedy: Message;
  /** The scene or the picture. */
  readonly sceneId?: string;
  readonly itemId?: string;
  readonly cueId?: string;
  /** A change that mends it: run `apply` on a draft of the project. */
  readonly fix?: {
    readonly label: Message;
    readonly apply: (draft: Project) => void;
    /** The glyph that the user is to draw once the change is made. */
    readonly opens?: { readonly fontId: string; readonly character: string };
  };
}

export interface MemoryUse {
  readonly title: Message;
  readonly used: number;
  readonly capacity: number;
  readonly unit: Message;
}

/** How an item reaches the module. */
export interface Sending {
  readonly as: 'module' | 'pixels';
  /** One sentence for the item's panel: which means, or why none. */
  readonly why: Message;
  /** Set where it takes one of the module's few boxes. Text can be the module's without one. */
  readonly inBox?: true;
}

export interface Compiled {
  /** The steps give the same screen from any prior state. Any part of the design with an error is left out. */
  readonly steps: readonly Step[];
  /** Set where the result is only dots, so that a device can be sent just the change from its last picture. */
  readonly still?: Picture;
  readonly problems: readonly Problem[];
  readonly memory: readonly MemoryUse[];
  /** By item id, for the visible items of a single scene. */
  readonly sending?: ReadonlyMap<string, Sending>;
  /** The user characters that the steps define. */
  readonly userCharacters?: readonly UserCharacter[];
  /** What lies where in flash and data memory, on a module that has them. */
  readonly banks?: readonly MemoryBank[];
  /** Set where the last step starts a macro. To scrub, run the steps on an emulator and advance it from there. */
  readonly macro?: { readonly durationMs: number; readonly loops: boolean };
}

export interface CompileOptions {
  /** The values of the project's fields. One that is absent shows its sample. */
  readonly fields?: Readonly<Record<string, string>>;
  /** What a module's clock is set to. */
  readonly now?: Date;
}
