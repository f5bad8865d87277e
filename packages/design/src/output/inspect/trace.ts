import {
  msg,
  type Command,
  type Decoded,
  type Decoder,
  type DisplayModule,
  type Emulator,
  type Step,
  type Warning,
  type Wire,
  type Words,
} from '@vfd-studio/protocol';
import { Column } from './captures/column.ts';
import { BITS_PER_BYTE, type Timeline } from './captures/timeline.ts';
import { Keyframes } from './glass.ts';
import { Meanings, type Meaning } from './meanings.ts';
import { Series } from './series.ts';

export interface TraceRow {
  readonly index: number;
  readonly atMs: number;
  /** In the stream to the module. A reply has none. */
  readonly offset?: number;
  readonly bytes: Uint8Array;
  readonly kind: 'command' | 'skipped' | 'reply';
  readonly command?: Command;
  readonly meaning: Words;
  readonly section?: string;
  readonly warning?: Words;
}

export interface TraceTiming {
  /** Bytes take at least their time on a serial line of this speed. Without it, they take none. */
  readonly baud?: number;
  /** Judge the host by the times given. Otherwise it is taken to keep every execution time. */
  readonly judged?: boolean;
  /** A capture's own times, which take the place of the other two. */
  readonly timeline?: Timeline;
}

interface Known {
  readonly command?: Command;
  readonly busyMs: number;
  /** Its entry among the meanings, for the rows where it draws no warning. */
  meaning?: number;
}

function inOneText(warnings: readonly Warning[]): Words | undefined {
  if (warnings.length === 0) return undefined;
  const distinct = new Map(warnings.map(({ message, words }) => [message, words ?? message]));
  return [...distinct.values()].reduce((all, one) => msg`${all} ${one}`);
}

/** Every command on one wire since the module was powered on, with what its emulator made of each. It only grows. */
export class Trace {
  readonly module: DisplayModule;
  readonly wire: Wire;
  readonly keyframes = new Keyframes();
  /** Rows that were skipped or drew a warning. */
  warningCount = 0;
  readonly #timing: TraceTiming;
  readonly #decoder: Decoder;
  readonly #emulator: Emulator;
  readonly #stream = new Column<Uint8Array>(Uint8Array);
  readonly #replies = new Column<Uint8Array>(Uint8Array);
  readonly #meanings = new Meanings();
  readonly #meaningOf = new Series();
  readonly #offsets = new Series();
  readonly #lengths = new Series();
  readonly #times = new Series();
  /** The earliest time at which the next command can start. */
  #freeMs = 0;
  /** The last command that ended in each byte. A decoder gives the same object for a character each time. */
  readonly #recent: (Known | undefined)[] = new Array<undefined>(256).fill(undefined);

  constructor(module: DisplayModule, wire: Wire, timing: TraceTiming = {}) {
    this.module = module;
    this.wire = wire;
    this.#timing = timing;
    this.#decoder = wire.createDecoder();
    this.#emulator = module.createEmulator();
  }

  get length(): number {
    return this.#times.length;
  }

  /** All that went to the module. */
  get bytes(): Uint8Array {
    return this.#stream.view();
  }

  /** Takes any piece of the stream to the module, which arrived no earlier than `atMs`. */
  write(bytes: Uint8Array, atMs = 0): void {
    this.#stream.append(bytes);
    for (const decoded of this.#decoder.push(bytes)) this.#run(decoded, atMs);
  }

  writeSteps(steps: readonly Step[]): void {
    for (const { command, waitMs = 0 } of steps) {
      this.write(this.wire.encode(command));
      this.#freeMs += waitMs;
    }
  }

  /** Bytes from the module. */
  reply(bytes: Uint8Array, atMs: number): void {
    const offset = this.#replies.length;
    this.#replies.append(bytes);
    const meaning = this.#meanings.add({}, this.#replies, offset, 0);
    this.#emulator.advanceTo(atMs);
    this.#add(meaning, offset, bytes.length, Math.max(atMs, this.#emulator.nowMs));
  }

  /** Ends the stream, and lists a command that was left unfinished. */
  end(): void {
    let command = this.#decoder.unfinished?.();
    for (const decoded of this.#decoder.end()) {
      // What the module has drawn of an image stays on the glass.
      this.#run({ command, ...decoded }, 0);
      command = undefined;
    }
  }

  /** Does to another emulator what this row did. */
  play(index: number, emulator: Emulator): void {
    const { command } = this.#meaning(index);
    emulator.advanceTo(this.#times.at(index));
    if (command) emulator.apply(command);
  }

  timeOf(index: number): number {
    return this.#times.at(index);
  }

  row(index: number): TraceRow {
    const meaning = this.#meaning(index);
    const { command, skip, warning } = meaning;
    const offset = this.#offsets.at(index);
    const isReply = !command && !skip;
    const bytes = (isReply ? this.#replies : this.#stream).view(offset, offset + this.#lengths.at(index));
    const firmwareId = isReply ? this.module.identification?.read(bytes) : undefined;
    return {
      index,
      atMs: this.#times.at(index),
      offset: isReply ? undefined : offset,
      bytes,
      kind: command ? 'command' : skip ? 'skipped' : 'reply',
      command,
      meaning: firmwareId ? msg`Reply: firmware ${firmwareId}` : this.#describe(meaning),
      section: this.module.commands.find(({ name }) => name === command?.name)?.section,
      warning: warning ?? skip?.words ?? skip?.message,
    };
  }

  /** The next row after `from` with a warning, going round at the end. */
  findWarning(from: number, direction: 1 | -1): number | undefined {
    return this.#find(from, direction, ({ skip, warning }) => Boolean(skip ?? warning));
  }

  /** The next row after `from` whose meaning or warning holds these words, going round at the end. */
  findText(from: number, direction: 1 | -1, words: string): number | undefined {
    const wanted = words.trim().toLowerCase();
    return this.#find(from, direction, (meaning) =>
      `${this.#describe(meaning)} ${meaning.warning ?? ''}`.toLowerCase().includes(wanted),
    );
  }

  #find(from: number, direction: 1 | -1, matches: (meaning: Meaning) => boolean): number | undefined {
    const tried = new Uint8Array(this.#meanings.all.length);
    const { length } = this;
    for (let step = 1; step <= length; step++) {
      const index = (Math.max(from, direction > 0 ? -1 : 0) + direction * step + length) % length;
      if (tried[this.#meaningOf.at(index)]) continue;
      if (matches(this.#meaning(index))) return index;
      tried[this.#meaningOf.at(index)] = 1;
    }
    return undefined;
  }

  #meaning(index: number): Meaning {
    return this.#meanings.all[this.#meaningOf.at(index)] ?? {};
  }

  #describe({ command, skip }: Meaning): Words {
    return command
      ? this.module.describe(command)
      : skip
        ? msg`Skipped: ${skip.words ?? skip.message}`
        : msg`Reply`;
  }

  #run(
    { offset, length, command, skip }: Meaning & Pick<Decoded, 'offset' | 'length'>,
    arrivedMs: number,
  ): void {
    const { baud, judged, timeline } = this.#timing;
    const atMs =
      timeline?.at(offset) ??
      Math.max(arrivedMs, this.#freeMs + (baud ? (length * BITS_PER_BYTE * 1000) / baud : 0));
    const last = this.#stream.at(offset + length - 1);
    let known = this.#recent[last];
    if (!command || known?.command !== command)
      known = this.#recent[last] = {
        command,
        busyMs: command && !judged ? this.module.busyMs(command) : 0,
        meaning: undefined,
      };
    this.#freeMs = atMs + known.busyMs;
    this.#emulator.advanceTo(atMs);
    if (command) this.#emulator.apply(command, timeline?.arrival(offset, length));
    const warning = inOneText(this.#emulator.takeWarnings());
    if (skip ?? warning) this.warningCount++;
    const meaning =
      (warning ? undefined : known.meaning) ??
      this.#meanings.add({ command, skip, warning }, this.#stream, offset, length);
    if (!warning) known.meaning = meaning;
    this.#add(meaning, offset, length, atMs);
  }

  #add(meaning: number, offset: number, length: number, atMs: number): void {
    this.keyframes.offer(this.length, this.#emulator);
    this.#meaningOf.push(meaning);
    this.#offsets.push(offset);
    this.#lengths.push(length);
    this.#times.push(atMs);
  }
}
