import type { Message } from './message.ts';
import type { Picture } from './picture.ts';
import type { ModuleSpec } from './spec.ts';

export type FieldValue = number | string | boolean | Uint8Array;

/** A command as plain data, such as `{ name: 'selectBitmapBox', box: 1 }`. Each module narrows this to a union. */
export interface Command {
  readonly name: string;
  readonly [field: string]: FieldValue | undefined;
}

/** What a form needs to ask for one field. */
export type FieldInfo = { readonly name: string } & (
  | { readonly kind: 'number'; readonly min: number; readonly max: number }
  | { readonly kind: 'choice'; readonly choices: readonly (string | number)[] }
  | { readonly kind: 'flag' }
  | { readonly kind: 'bytes'; readonly minLength: number; readonly maxLength: number }
);

/** One command's declaration as data, for forms and tables. */
export interface CommandInfo {
  readonly name: string;
  readonly title: string;
  /** Where the datasheet describes it. */
  readonly section: string;
  /** The wire syntax, such as `1B 4A 44 level`. */
  readonly syntax: string;
  readonly fields: readonly FieldInfo[];
}

/** Why the module does not act on some bytes. */
export interface Skip {
  readonly reason: 'unknown' | 'outOfRange' | 'cutOff';
  readonly message: string;
  /** `message` for translation. A copy of the object lacks it. */
  readonly words?: Message;
}

/** A stretch of a stream, counted in the link's bytes: a command, or bytes that the module skips. */
export type Decoded<C extends Command = Command> = { readonly offset: number; readonly length: number } & (
  { readonly command: C; readonly skip?: undefined } | { readonly command?: undefined; readonly skip: Skip }
);

/** Takes a stream in pieces of any size, and never throws. */
export interface Decoder<C extends Command = Command> {
  push(bytes: Uint8Array): Decoded<C>[];
  /** Ends the stream, and reports a command that was left unfinished. */
  end(): Decoded<C>[];
  /** As much as has come of a command that the module carries out byte by byte, such as an image. */
  unfinished?(): C | undefined;
}

/** A wait inside a command, counted from when its first `after` bytes have left the wire. */
export interface Pause {
  readonly after: number;
  readonly ms: number;
}

/** One way of carrying a module's commands as bytes: its serial line, HID reports, a bridge. */
export interface Wire<C extends Command = Command> {
  readonly id: string;
  /** Throws a `VfdError` for an unknown command or a field out of range. */
  encode(command: C): Uint8Array;
  /** The waits that a sender must keep among the bytes that `encode` gives, in order. */
  pauses?(command: C): readonly Pause[];
  createDecoder(): Decoder<C>;
}

/** Something that the host did and the datasheet forbids, or that the module ignored. */
export interface Warning {
  readonly atMs: number;
  readonly message: string;
  /** `message` for translation. A copy of the object lacks it. */
  readonly words?: Message;
}

/** A view of one memory. The bytes are the emulator's own: read them, do not keep or change them. */
export interface Memory {
  readonly id: string;
  readonly title: string;
  /** `title` for translation, where it has a number in it. A copy of the object lacks it. */
  readonly words?: Message;
  readonly bytes: Uint8Array;
}

/** What is certain about when a command came in on a real port. Only the differences between times count. */
export interface Arrival {
  /** Its first byte was there by this time. */
  readonly startedByMs: number;
  /** Its last byte was not there before this time. */
  readonly endedAfterMs: number;
}

/** A module that was just powered on. Its clock moves only when it is told to. */
export interface Emulator<C extends Command = Command> {
  readonly nowMs: number;
  /** The whole display's brightness, 0 to 1. `picture` does not depend on it. */
  readonly brightness: number;
  /** Whether the picture can change with time alone: a scroll, blink, clock or macro. */
  readonly animating: boolean;
  /** Whether stand-ins for ROM glyphs were drawn since the screen was last cleared. */
  readonly showsStandIns: boolean;
  /** Whether it warns of a command whose `arrival` falls within the execution time of the one before. */
  readonly checksArrivals?: boolean;
  advanceTo(ms: number): void;
  apply(command: C, arrival?: Arrival): void;
  /** Shows what a decoder holds as `unfinished`. The command still goes to `apply` when it ends. */
  applyUnfinished?(command: C): void;
  /** Off and on again: only what is in flash survives. */
  powerCycle(): void;
  /** A new copy of what the glass shows now. */
  picture(): Picture;
  /** The ROM text on the screen, a string a line. */
  text(): string[];
  memories(): Memory[];
  /** The bytes that the module has sent since the last call, without any link's framing. */
  takeReplies(): Uint8Array;
  takeWarnings(): Warning[];
}

/** A command, and what the sender owes the module after it. */
export interface Step<C extends Command = Command> {
  readonly command: C;
  /** A wait beyond the command's own execution time, counted from when its last byte has left the wire. */
  readonly waitMs?: number;
  /** The command takes an unknown time: wait until the module answers an ID request. */
  readonly confirm?: boolean;
  /** What this step erases in flash, in words. The user must agree before it is sent to a device. */
  readonly erases?: string;
  /** Names the stage that starts here, for progress. */
  readonly label?: string;
}

/** What a planner weighs its choices by. */
export interface LinkCost {
  readonly wireId: string;
  /** The time that one byte of that wire takes, framing and padding included. */
  readonly byteMs: number;
}

export interface PlannerOptions {
  /**
   * Lets the GP1212A02A's planner keep dots that repeat as user characters. They push others out of RAM and hide
   * the ROM's half-width katakana, so start a new planner after sending anything else.
   */
  readonly ownsUserCharacters?: boolean;
}

/** Plans updates from what it knows of the screen. A new planner assumes nothing about the module's state. */
export interface FramePlanner<C extends Command = Command> {
  /**
   * The steps that leave exactly `frame` on the glass, once all earlier steps were sent. `upcoming` is a hint of the
   * frames that follow, nearest first: any of them may be dropped.
   */
  next(frame: Picture, upcoming?: readonly Picture[]): Step<C>[];
}

/** How to ask a module who it is. */
export interface Identification<C extends Command = Command> {
  /** Ends with the request; stops first whatever would keep the module from answering. */
  readonly request: readonly C[];
  /** Stores something that keeps the module from answering once it is started, as an earlier host may have. */
  readonly storedSilence?: C;
  /** The firmware ID in the bytes received so far, if a whole reply is among them. */
  read(received: Uint8Array): string | undefined;
}

/** How to bring back a module that a host left inside a command. */
export interface Recovery<C extends Command = Command> {
  /** Bytes for its serial wire that end any command and mean nothing between commands. */
  readonly filler: Uint8Array;
  readonly steps: readonly Step<C>[];
  /** How long after power-up the module takes no byte. */
  readonly powerUpMs?: number;
}

/** @internal */
export interface GuardedStep<C extends Command = Command> extends Step<C> {
  /** The sender put it in, so it does not count among the upload's bytes. */
  readonly added?: boolean;
  /** The module must answer after it, although it is no flash operation. */
  readonly asks?: boolean;
  /** Its command as the upload gave it, where the sender added to the data. */
  readonly unpadded?: C;
  /** The most replies that a sound module sends unasked from the last such step to just after this one. */
  readonly mostUnasked?: number;
}

/** @internal */
export interface GuardedUpload<C extends Command = Command> {
  readonly steps: readonly GuardedStep<C>[];
  /** Whether a module that restarts before its last flash operation has ended stops answering. */
  readonly noticesRestart: boolean;
}

/** What a sender must know of a module with flash and long commands. @internal */
export interface UploadRules<C extends Command = Command> {
  /** `asksEach` has the module answer after each command even where no flash is written, which is slower. */
  guard(steps: readonly Step<C>[], asksEach?: boolean): GuardedUpload<C>;
  /** Bytes for a wire that end its longest command and mean nothing between commands. */
  filler(wireId: string): Uint8Array;
  /** A command that sets the clock, with `now` as its local time. Any other is returned as it is. */
  atTime(command: C, now: Date): C;
}

/** The characters in one of a module's ROM fonts. */
export interface Charset {
  /** Takes one composed character. A code that would be read as a command is never given. */
  codeOf(character: string, fontId: string): number | undefined;
  characterOf(code: number, fontId: string): string | undefined;
}

/** A way to use a port as a serial line. */
export interface PortSerialMode<C extends Command = Command> {
  readonly label: string;
  /** The command that starts the mode, with the usual settings. */
  readonly setup: C;
  /** What to call the command's fields, in the order to ask for them. */
  readonly labels: Readonly<Record<string, string>>;
}

/** Pins on a module that the host can use for other things. In a mask, bit n stands for `pins[n]`. */
export interface ModulePort<C extends Command = Command> {
  readonly pins: readonly string[];
  /** What each bit of the status means, from bit 0 up. */
  readonly statusFlags: readonly string[];
  readonly serialModes: readonly PortSerialMode<C>[];
  /** Brings back one byte: the pins' levels, or in a serial mode the byte last received. */
  readonly read: readonly Step<C>[];
  /** Brings back one byte, in a serial mode. */
  readonly readStatus: readonly Step<C>[];
  /** The pins that are not inputs become outputs. Every level is low afterwards. */
  configurePins(inputs: number): Step<C>[];
  /** Drives outputs high, and pulls inputs up. */
  setPins(levels: number): Step<C>[];
  send(bytes: Uint8Array): Step<C>[];
}

/** All that the rest of the product knows of one module. */
export interface DisplayModule<C extends Command = Command> {
  readonly spec: ModuleSpec;
  readonly commands: readonly CommandInfo[];
  /** The first is the default for streams and serial ports. */
  readonly wires: readonly [Wire<C>, ...Wire<C>[]];
  readonly identification?: Identification<C>;
  /** Sent on connecting to a module that cannot say whether it listens. */
  readonly recovery?: Recovery<C>;
  readonly uploadRules?: UploadRules<C>;
  readonly port?: ModulePort<C>;
  readonly charset: Charset;
  /** One line for people: the title and the fields. */
  describe(command: C): string;
  /** The execution time that a sender must keep after the command's last byte has left the wire. */
  busyMs(command: C): number;
  createEmulator(): Emulator<C>;
  createPlanner(link?: LinkCost, options?: PlannerOptions): FramePlanner<C>;
}
