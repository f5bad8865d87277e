import type { Field } from '@vfd-studio/design/model';
import { fieldsAt, headAt, toPlainValue, type LoggedJob, type RecordHead } from './log-records.ts';
import { indexName, keyOf } from './value-keys.ts';

/** No usual line is shorter. */
const MIN_LINE_BYTES = 100;
const MAX_PROBES = 8;
const READ = -1;

/** FNV-1a of a whole text, or of the one that starts at `from` and ends at a quote. */
function hashOf(text: string, from?: number): number {
  const end = from === undefined ? text.length : text.indexOf('"', from);
  let hash = 0x811c9dc5;
  for (let at = from ?? 0; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 2 || 1;
}

/** A hash table of starts by the key of some fields. A key of plain ASCII stays in the log, at `keyAt`. */
interface Index {
  readonly last: Int32Array;
  readonly before: Int32Array;
  readonly keyAt: Int32Array;
  readonly otherKeys: Map<number, string>;
}

/**
 * Usual lines that wait until their unit is asked for. A unit's slot keeps one start, then only lines that free no
 * value, so a start that waits here holds its values. Units that share a slot are merely read together.
 * It is all in arrays of numbers, since an object for each line would cost more than checking the line.
 */
export class UnreadLines {
  readonly #content: string;
  readonly #take: (head: RecordHead, at: number) => void;
  /** By slot: the hash of its unit's id, and its last line. Lines count from 1. */
  readonly #hash: Int32Array;
  readonly #last: Int32Array;
  /** By line: its place in the content, its slot, and the line before it in that slot. */
  readonly #at: Int32Array;
  readonly #slot: Int32Array;
  readonly #before: Int32Array;
  /** By line, for a start: where its fields are, and which of `#jobs` it names. */
  readonly #fieldsAt: Int32Array;
  readonly #job: Int32Array;
  readonly #jobs: (LoggedJob | undefined)[] = [undefined];
  #count = 0;
  readonly #indexes = new Map<string, Index>();

  constructor(content: string, take: (head: RecordHead, at: number) => void) {
    const lines = Math.ceil(content.length / MIN_LINE_BYTES) + 1;
    this.#content = content;
    this.#take = take;
    this.#last = new Int32Array(lines);
    this.#hash = new Int32Array(lines);
    this.#at = new Int32Array(lines);
    this.#slot = new Int32Array(lines);
    this.#before = new Int32Array(lines);
    this.#fieldsAt = new Int32Array(lines);
    this.#job = new Int32Array(lines);
  }

  /** False if the line must be read at once. Only a start has a job. All lines come before any call of `some`. */
  keep(at: number, unitAt: number, job?: LoggedJob, fields = 0): boolean {
    const slot = this.#slotOf(hashOf(this.#content, unitAt));
    const before = this.#last[slot] ?? READ;
    if (job ? before !== 0 : before <= 0) return false;
    const line = (this.#last[slot] = ++this.#count);
    this.#at[line] = at;
    this.#slot[line] = slot;
    this.#before[line] = before;
    if (!job) return true;
    if (this.#jobs[this.#jobs.length - 1] !== job) this.#jobs.push(job);
    this.#job[line] = this.#jobs.length - 1;
    this.#fieldsAt[line] = fields;
    return true;
  }

  readUnit(unit: string): void {
    this.#readSlot(this.#slotOf(hashOf(Buffer.from(unit).toString('latin1'))));
  }

  readJobs(wanted: (job: LoggedJob) => boolean): void {
    const chosen = this.#jobs.map((job) => job && wanted(job));
    if (!chosen.includes(true)) return;
    for (let line = 1; line <= this.#count; line++)
      if (chosen[this.#job[line] ?? 0]) this.#readSlot(this.#slot[line] ?? 0);
  }

  readHolders(names: readonly string[], typed: readonly Field[], key: string): void {
    this.some(names, typed, key, (_job, slot) => {
      this.#readSlot(slot);
      return false;
    });
  }

  /** Whether `test` accepts any waiting start whose fields have this key. */
  some(
    names: readonly string[],
    typed: readonly Field[],
    key: string,
    test: (job: LoggedJob, slot: number) => boolean,
  ): boolean {
    const { last, before, keyAt, otherKeys } = this.#index(names, typed);
    for (let line = last[hashOf(key) % last.length] ?? 0; line > 0; line = before[line] ?? 0) {
      const at = keyAt[line];
      const own = at ? this.#content.slice(at, this.#content.indexOf('"', at)) : otherKeys.get(line);
      const slot = this.#slot[line] ?? 0;
      const job = this.#jobs[this.#job[line] ?? 0];
      if (own === key && job && this.#last[slot] !== READ && test(job, slot)) return true;
    }
    return false;
  }

  #slotOf(hash: number): number {
    let slot = hash % this.#hash.length;
    for (let probe = 0; probe < MAX_PROBES && (this.#hash[slot] ||= hash) !== hash; probe++)
      slot = (slot + 1) % this.#hash.length;
    return slot;
  }

  /** Hands over a slot's lines in their order, and keeps no more in it. */
  #readSlot(slot: number): void {
    const places: number[] = [];
    for (let line = this.#last[slot] ?? 0; line > 0; line = this.#before[line] ?? 0)
      places.push(this.#at[line] ?? 0);
    this.#last[slot] = READ;
    for (const at of places.reverse()) {
      const head = headAt(this.#content, at);
      if (head) this.#take(head, at);
    }
  }

  #index(names: readonly string[], typed: readonly Field[]): Index {
    const name = indexName(names, typed);
    const known = this.#indexes.get(name);
    if (known) return known;
    const column = (): Int32Array => new Int32Array(this.#count + 1);
    const index: Index = { last: column(), before: column(), keyAt: column(), otherKeys: new Map() };
    const toValue = name === names[0] ? toPlainValue(name) : undefined;
    for (let line = 1; line <= this.#count; line++) {
      const at = this.#fieldsAt[line];
      if (!at) continue;
      if (toValue) toValue.lastIndex = at;
      let hash;
      if (toValue?.test(this.#content)) {
        hash = hashOf(this.#content, (index.keyAt[line] = toValue.lastIndex));
      } else {
        const key = keyOf(fieldsAt(this.#content, at), names, typed);
        index.otherKeys.set(line, key);
        hash = hashOf(key);
      }
      index.before[line] = index.last[hash % index.last.length] ?? 0;
      index.last[hash % index.last.length] = line;
    }
    this.#indexes.set(name, index);
    return index;
  }
}
