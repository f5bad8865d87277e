import type { Command, Step } from './module.ts';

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
