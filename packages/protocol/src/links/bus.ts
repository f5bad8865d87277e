import type { CommandSet } from '../commands/command-set.ts';
import { msg } from '../message.ts';
import type { Command, Decoded, Decoder, Wire } from '../module.ts';
import { skipOf } from '../reports.ts';

/** A bus cycle is a number: the data byte, with the control lines above it. RS high selects the data register. */
export const RS = 0x100;
/** R/W high. The host sends zeros in place of the data byte. */
export const READ = 0x200;

/** The start byte of the synchronous serial interface: five high bits, R/W, RS and a low bit. */
const START = 0xf8;
const START_MASK = 0xf9;

/** Bus cycles as a stream: a start byte and the data byte for each. */
export function cycleBytes(cycles: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(cycles.length * 2);
  cycles.forEach((cycle, i) => bytes.set([START | ((cycle >> 8) << 1), cycle & 0xff], i * 2));
  return bytes;
}

/** The cycle that a start byte and a data byte stand for, unless the start byte is none. */
export function cycleOf(start: number, data: number): number | undefined {
  if ((start & START_MASK) !== START) return undefined;
  const control = (start & ~START_MASK) << 7;
  return control & READ ? control : control | data;
}

/**
 * Turns a link's bytes into bus cycles, one byte at a time. It gives nothing while a cycle is incomplete, and null
 * at the end of something that the link keeps for itself.
 */
export type Unframer = (byte: number) => number | null | undefined;

/** Decodes cycles that a link frames, and counts offsets in the link's bytes. Framing counts towards what follows it. */
export class FramedDecoder<C extends Command> implements Decoder<C> {
  readonly #cycles: ReturnType<CommandSet<C>['createDecoder']>;
  readonly #unframe: Unframer;
  /** Where each cycle that is not yet part of a whole command ends. */
  #ends: number[] = [];
  #received = 0;
  #placed = 0;
  #insideCycle = false;

  constructor(commands: CommandSet<C>, unframe: Unframer) {
    this.#cycles = commands.createDecoder();
    this.#unframe = unframe;
  }

  push(bytes: Uint8Array): Decoded<C>[] {
    const cycles: number[] = [];
    for (const byte of bytes) {
      const cycle = this.#unframe(byte);
      this.#received++;
      this.#insideCycle = cycle === undefined;
      if (cycle === undefined || cycle === null) continue;
      cycles.push(cycle);
      this.#ends.push(this.#received);
    }
    return this.#place(this.#cycles.push(cycles));
  }

  end(): Decoded<C>[] {
    const found = this.#place(this.#cycles.end());
    const [offset, length] = [this.#placed, this.#received - this.#placed];
    this.#placed = this.#received;
    const skip = skipOf('cutOff', msg`The stream ends inside a bus cycle.`);
    return length > 0 && this.#insideCycle ? [...found, { offset, length, skip }] : found;
  }

  unfinished(): C | undefined {
    return this.#cycles.unfinished();
  }

  #place(found: Decoded<C>[]): Decoded<C>[] {
    let used = 0;
    const placed = found.map((decoded) => {
      const offset = this.#placed;
      used += decoded.length;
      this.#placed = this.#ends[used - 1] ?? this.#received;
      const length = this.#placed - offset;
      return decoded.skip === undefined
        ? { offset, length, command: decoded.command }
        : { offset, length, skip: decoded.skip };
    });
    if (used > 0) this.#ends = this.#ends.slice(used);
    return placed;
  }
}

/** A byte that is no start byte is passed over, as a module does until its strobe falls again. */
export function unframeCycles(): (byte: number) => number | undefined {
  let start: number | undefined;
  return (byte) => {
    const cycle = start === undefined ? undefined : cycleOf(start, byte);
    start = start === undefined && cycleOf(byte, 0) !== undefined ? byte : undefined;
    return cycle;
  };
}

/** The width of a parallel bus, which a function set instruction must state. */
export type BusWidth = 4 | 8;

/** Gives a command as it must be on a bus of this width. */
export type ForWidth<C extends Command> = (command: C, width: BusWidth) => C;

/**
 * Whole-byte bus cycles as a stream: `bus` for 8 bits and `bus4` for 4. A parallel link turns them into pin edges,
 * and splits the nibbles.
 */
export function busWire<C extends Command>(
  commands: CommandSet<C>,
  width: BusWidth,
  forWidth: ForWidth<C>,
): Wire<C> {
  return {
    id: width === 8 ? 'bus' : 'bus4',
    encode: (command) => cycleBytes(commands.encode(forWidth(command, width))),
    createDecoder: () => new FramedDecoder(commands, unframeCycles()),
  };
}

const CONTROL_WORDS = ['', 'data ', 'read ', 'read data '];

/** A command's syntax with the control lines in words: `100+code` becomes `data 00+code`. */
export function cycleSyntax(syntax: string): string {
  return syntax
    .replace(
      /\b([1-3])([0-9A-F]{2})\b/g,
      (_, control: string, byte: string) => CONTROL_WORDS[Number(control)] + byte,
    )
    .replace(/(read(?: data)?) 00/g, '$1');
}
