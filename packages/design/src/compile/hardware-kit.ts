import { type Message, msg, type Command, type Step, type Words } from '@vfd-studio/protocol';

/** A ROM font as the character set pattern lays it out. */
export interface HardwareFont {
  readonly id: string;
  readonly label: Words;
  /** The widest half-width character and the line pitch, in dots. */
  readonly width: number;
  readonly height: number;
  readonly lastCode: number;
}

/** What a module offers beyond brightness. Each works whatever the module was doing. */
export interface ModuleControls {
  /** Goes before a change of brightness, so that the module listens. */
  readonly attention?: readonly Step[];
  readonly power?: {
    /** The least time between two switchings. */
    readonly intervalMs: number;
    readonly steps: (on: boolean) => Step[];
    /** Whether the supply is on after a command. Undefined if the command does not affect it. */
    readonly after: (command: Command) => boolean | undefined;
  };
  readonly setClock?: (now: Date) => Step[];
  readonly reset?: readonly Step[];
  readonly macro?: Readonly<Record<'start' | 'stop' | 'delete', readonly Step[]>>;
  /** Sectors count from 1. */
  readonly sectors?: { readonly count: number; readonly erase: (sector: number) => Step[] };
  readonly eraseFonts?: readonly Step[];
}

/** Commands that leave one picture if an assumption holds, and another if it does not. */
export interface HardwareCheck {
  /** Hardware reports store it, so it never changes. */
  readonly id: string;
  /** An id in the module's `assumptions`. */
  readonly assumption: string;
  readonly title: Message;
  /** What the glass shows if the assumption holds. */
  readonly expected: Message;
  /** What it would show if not. */
  readonly otherwise: Message;
  /** Set where the check is meaningful on only one kind of link. */
  readonly link?: 'i2c' | 'serial' | 'parallel';
  /** The steps work from any prior state. */
  readonly steps: readonly Step[];
}

/** All that a technician can do with one module. */
export interface HardwareKit {
  readonly controls: ModuleControls;
  readonly fonts: readonly HardwareFont[];
  /** Steps that show these lines of ROM codes at the top left, from any prior state. */
  readonly writeLines: (fontId: string, lines: readonly (readonly number[])[]) => Step[];
  readonly checks: readonly HardwareCheck[];
  /** Why the other assumptions have no check, by id. */
  readonly unchecked: Readonly<Record<string, Message>>;
}

export const stepsOf = <C extends Command>(...commands: C[]): Step<C>[] =>
  commands.map((command) => ({ command }));
export const asciiCodes = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));
export const repeated = (byte: number, count: number): Uint8Array => new Uint8Array(count).fill(byte);
export const codesFrom = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

export const NEVER_SENT = msg`It takes bytes that VFD Studio refuses to send, so no design depends on it.`;
export const AT_POWER_UP = msg`It shows only straight after power-up, and a check cannot switch the module's supply.`;

/** A check that is named after its assumption. */
export const check = (id: string, rest: Omit<HardwareCheck, 'id' | 'assumption'>): HardwareCheck => ({
  id,
  assumption: id,
  ...rest,
});
