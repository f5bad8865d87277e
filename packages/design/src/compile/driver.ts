import type { Command, FramePlanner, Message, Picture, Step } from '@vfd-studio/protocol';
import type { Cursor } from '../draw/cursor.ts';
import type { Canvas, Project, Scene } from '../model/schema.ts';
import type { Dimmer } from './brightness.ts';
import { CProgram, type ModulePictures } from './c-program.ts';
import type { Compiled } from './compiled.ts';
import type { HardwareKit } from './hardware-kit.ts';
import type { MacroMap, MemoryBank, Pin } from './memory.ts';
import type { FirmwareMeans, Offer } from './owners.ts';
import type { RomFirmware } from './rom-firmware.ts';
import type { UserCharacter } from './user-characters/allocate.ts';

/** All that turns a design into one module's commands. An optional part is absent where the module lacks the means. */
export interface ModuleDriver {
  /** One frame of one scene, with its fields already filled in. `now` is the time that a clock shows. */
  readonly compileStill: (project: Project, scene: Scene, frameIndex: number, now: Date) => Compiled;
  readonly dim: Dimmer;
  readonly hardware: HardwareKit;
  /** Adds what the module's part of the firmware library needs for this design, such as its fixed commands. */
  readonly writeFirmware?: (program: CProgram) => void;
  /** How the firmware library has the module draw an item itself, or why it does not. */
  readonly firmwareMeans?: (program: CProgram, offer: Offer) => FirmwareMeans | Message;
  /** For a graphic module, whose firmware library can write the ROM's characters among its dots. */
  readonly romFirmware?: RomFirmware;
  /** For a module that stores a timeline and plays it with no computer. */
  readonly macro?: {
    /** The macro's waits are multiples of this. */
    readonly tickMs: number;
    readonly compileTimeline: (project: Project, now: Date) => Compiled;
    readonly map: (compiled: Compiled) => MacroMap;
  };
  /** For a module that stores pictures. */
  readonly pictureMemory?: {
    readonly emptyBanks: (project: Project) => MemoryBank[];
    /** The first place for the scene that no other pin has, in the bank `memory` if one is named. */
    readonly freePin: (project: Project, canvas: Canvas, memory?: string) => Pin | undefined;
    readonly forFirmware: (program: CProgram) => ModulePictures;
  };
  /** For a module that stores user characters in flash. */
  readonly storeUserCharacters?: (action: StorageAction, characters: readonly UserCharacter[]) => Step[];
  /** For a module whose steps have labels or erase flash. */
  readonly commandWords?: (command: Command) => StepWords;
  /** A still's steps, less those that are needless because `last` was sent directly before. */
  readonly withoutRepeats?: (steps: readonly Step[], last?: readonly Step[]) => readonly Step[];
  /** What the host player uses in place of the module's own planner, where knowing the project gives a better one. */
  readonly createPlanner?: (present: () => Project, warn: (message: Message) => void) => ScenePlanner;
}

/** A frame planner that may also place the module's cursor. */
export interface ScenePlanner {
  next(frame: Picture, upcoming?: Parameters<FramePlanner['next']>[1], cursor?: Cursor): readonly Step[];
}

/** A step's `label` and `erases` as messages. */
export type StepWords = Readonly<Partial<Record<'label' | 'erases', Message>>>;

/** `transfer` brings the stored characters into RAM. */
export type StorageAction = 'store' | 'transfer' | 'delete';
