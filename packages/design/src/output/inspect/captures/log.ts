import { msg, numberedLines, VfdError, type Message, type ModuleSpec } from '@vfd-studio/protocol';
import { Column } from './column.ts';

/** What was dropped, changed or guessed. */
export interface CaptureNote {
  readonly message: Message;
  /** The choice that overrules a guess. */
  readonly settledBy?: 'format' | 'channel' | 'wireId' | 'sampleRate';
}

export interface CaptureFile {
  readonly bytes: Uint8Array;
  readonly text: string;
  /** The first lines that are neither empty nor comments. A file that is not text has none. */
  readonly head: readonly string[];
}

/** One form in which a tool saves what went over a wire. */
export interface CaptureReader {
  readonly label: Message;
  recognises(file: CaptureFile): boolean;
  /** Throws a `VfdError` for whatever could be misread. */
  read(file: CaptureFile, log: Log): void;
}

/** How likely a channel is to carry the host's bytes to the module. A device's answers are never taken unasked. */
export const RANK = { answers: -1, possible: 0, likely: 1, addressed: 2 } as const;

/** One direction to one device. */
export class Channel {
  readonly name: string;
  rank: number = RANK.answers;
  /** It carries USB HID reports. */
  reports = false;
  readonly bytes = new Column<Uint8Array>(Uint8Array);
  /** The offset and time of each piece that has a time. */
  readonly starts = new Column<Float64Array>(Float64Array);
  readonly times = new Column<Float64Array>(Float64Array);

  constructor(name: string) {
    this.name = name;
  }

  add(bytes: ArrayLike<number>, time?: number): void {
    if (time !== undefined && bytes.length > 0) {
      this.starts.push(this.bytes.length);
      this.times.push(time);
    }
    this.bytes.append(bytes);
  }
}

/** A remark on something that happened `count` times, first on this line or in this packet. */
type Tally = (count: number, first: number) => Message;

export const OTHER_LINES: Tally = (count, first) =>
  msg`Lines with no bytes were passed over: ${count}, the first being line ${first}.`;
export const DAMAGED: Tally = (count, first) =>
  msg`Framing, parity or bus errors: ${count}, the first on line ${first}. The bytes are kept as decoded, but the module may have lost them. Check the speed and parity.`;
export const UNACKNOWLEDGED: Tally = (count, first) =>
  msg`I²C writes that were not acknowledged: ${count}, the first on line ${first}. The module may have lost them.`;

/** How far a computer's time for some bytes can be out: a USB adapter's latency, or a tick of Windows' clock. */
export const COMPUTER_SLACK_MS = 16;

/** What a reader finds in a file. */
export class Log {
  readonly channels = new Map<string, Channel>();
  /** How far the difference of two times can be out. */
  slackMs = 0;
  /** The times are those of an analyser on the wire, a byte at a time. Otherwise they are those of a computer's writes. */
  onWire = false;
  /** Set where times count samples. `perBit` is the length of a bit on an asynchronous line. */
  samples?: { readonly perBit?: number };
  readonly #spec: ModuleSpec | undefined;
  readonly #notes: CaptureNote[] = [];
  readonly #tallies = new Map<Tally, { count: number; first: number }>();

  constructor(spec?: ModuleSpec) {
    this.#spec = spec;
  }

  get notes(): CaptureNote[] {
    const tallied = [...this.#tallies].map(([say, { count, first }]) => ({ message: say(count, first) }));
    return [...this.#notes, ...tallied];
  }

  channel(name = 'data', rank: number = RANK.possible): Channel {
    const channel = this.channels.get(name) ?? new Channel(name);
    this.channels.set(name, channel);
    channel.rank = Math.max(channel.rank, rank);
    return channel;
  }

  /** Analysers show an address as its seven bits, or as eight with the read bit. */
  i2cChannel(address: number, reads: boolean): Channel {
    const name = `0x${address.toString(16).toUpperCase().padStart(2, '0')}`;
    if (reads) return this.channel(`${name}-read`, RANK.answers);
    const own = this.#spec?.links.i2c?.address;
    return this.channel(name, own === address || own === address / 2 ? RANK.addressed : RANK.possible);
  }

  note(message: Message, settledBy?: CaptureNote['settledBy']): void {
    this.#notes.push({ message, settledBy });
  }

  tally(what: Tally, place: number, count = 1): void {
    const known = this.#tallies.get(what);
    this.#tallies.set(what, { count: (known?.count ?? 0) + count, first: known?.first ?? place });
  }
}

export const lineError = (line: number, text: string, remedy: Message): VfdError =>
  new VfdError('input', msg`Line ${line} cannot be read at ${JSON.stringify(text.slice(0, 40))}.`, remedy);

/** The lines that are neither empty nor comments, each with its number. */
export function* filledLines(text: string): Generator<[line: string, number: number]> {
  for (const numbered of numberedLines(text)) if (!/^\s*(?:#|\/\/|$)/.test(numbered[0])) yield numbered;
}

export const hexBytes = (digits: string): number[] =>
  (digits.match(/[\da-f]{2}/gi) ?? []).map((pair) => parseInt(pair, 16));
