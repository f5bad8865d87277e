import { isUtf8 } from 'node:buffer';
import type { BigIntStats } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import type { ProductionJob, Verdict } from '@vfd-studio/api';
import { decodeText, type Field, type FieldValues } from '@vfd-studio/design/model';
import { errorCode, readFailure } from '../system/disk-errors.ts';
import { readInputFile } from '../system/disk.ts';
import { contentOf, NEWLINE, readRecords, type LoggedJob, type RecordHead } from './log-records.ts';
import { UnreadLines } from './unread-lines.ts';
import { indexName, keyOf } from './value-keys.ts';

/** One attempt at one unit. `start` and `end` are its lines. */
export interface Attempt {
  readonly unit: string;
  readonly attempt: number;
  readonly job: string;
  readonly checksum: string;
  readonly fields: FieldValues;
  readonly start: string;
  /** Grows along the log. */
  readonly place: number;
  readonly previous: Attempt | undefined;
  end: string | undefined;
  verdict: Verdict | undefined;
  withdrawn: boolean;
  /** False once it is known that no byte reached the unit. */
  holds: boolean;
}

/** The values that have gone out, as one job sees them. */
export interface Given {
  /** The units that got these values of these fields, each by its first such attempt, in the log's order. */
  holders(names: readonly string[], values: FieldValues, anyJob?: boolean): Attempt[];
  /** Whether there are any `holders`, found without reading their lines. */
  isHeld(names: readonly string[], values: FieldValues, anyJob?: boolean): boolean;
  ofOtherJobs(): Attempt[];
  /** Where counters note how far they found every value taken. It is emptied when any value comes free. */
  readonly stepsTaken: Map<string, number>;
}

type JobId = Pick<ProductionJob, 'name' | 'checksum' | 'typedFields'>;

const COMPARED_BYTES = 2 ** 20;

/** For a dry run, which reads no log. */
export const nothingGiven = (): Given => ({
  holders: () => [],
  isHeld: () => false,
  ofOtherJobs: () => [],
  stepsTaken: new Map(),
});

/** A revised job keeps its name, and must not give out its forerunner's serial numbers again. */
export const isOfJob = (attempt: LoggedJob, job: JobId): boolean =>
  attempt.job === job.name || attempt.checksum === job.checksum;

const inOrder = (attempts: Attempt[]): Attempt[] => attempts.sort((a, b) => a.place - b.place);

const stampOf = ({ ino, size, mtimeNs, ctimeNs }: BigIntStats): string =>
  [ino, size, mtimeNs, ctimeNs].join();

/** What the file holds after the bytes already read, or nothing if any of those has changed. */
async function readRest(path: string, known: readonly Buffer[]): Promise<Buffer | undefined> {
  const file = await open(path, 'r');
  try {
    const scratch = Buffer.allocUnsafe(COMPARED_BYTES);
    for (const part of known) {
      for (let at = 0; at < part.length; at += COMPARED_BYTES) {
        const expected = part.subarray(at, at + COMPARED_BYTES);
        const { bytesRead } = await file.read(scratch, 0, expected.length);
        if (!expected.equals(scratch.subarray(0, bytesRead))) return undefined;
      }
    }
    return await file.readFile();
  } finally {
    await file.close();
  }
}

/** Two parts at most: the first is not copied, and a shift's many small ones are compared in one read. */
const joined = ([first, ...later]: readonly Buffer[] = [], bytes: Buffer): Buffer[] =>
  first ? [first, Buffer.concat([...later, bytes])] : [bytes];

/** The flash log in memory. It parses a line at most once, and starts afresh if the file was changed other than by appending. */
export class Ledger {
  readonly path: string;
  /** Those read so far, in no order. */
  #attempts: Attempt[] = [];
  #unread?: UnreadLines;
  #lastOfUnit = new Map<string, Attempt>();
  #indexes = new Map<string, { count: number; byKey: Map<string, Attempt[]> }>();
  #stepsTaken = new WeakMap<JobId, Map<string, number>>();
  /** The bytes read so far, unless the next ones cannot simply follow them. */
  #known?: Buffer[];
  #lines = 0;
  #length = 0;
  #stamp?: string;

  constructor(path: string) {
    this.path = path;
  }

  /** In the order of their starts. */
  get attempts(): Attempt[] {
    this.#unread?.readJobs(() => true);
    this.#unread = undefined;
    return inOrder([...this.#attempts]);
  }

  /** Catches up with the file. A log that does not exist yet is empty. Calls must not overlap. */
  async update(): Promise<this> {
    const refuse = (error: unknown): undefined => {
      if (errorCode(error) !== 'ENOENT') throw readFailure(this.path, error);
    };
    const stats = await stat(this.path, { bigint: true }).catch(refuse);
    const stamp = stats && stampOf(stats);
    if (stamp && stamp === this.#stamp) return this;
    const known = stats?.isFile() ? this.#known : undefined;
    this.#stamp = this.#known = undefined;
    const rest = known && (await readRest(this.path, known).catch(refuse));
    if (!rest) this.#forget();
    const read = rest ?? (stats ? await readInputFile(this.path) : new Uint8Array());
    const utf16 = !rest && (read[0] === 0xff || read[0] === 0xfe);
    const bytes = utf16
      ? Buffer.from(decodeText(read))
      : Buffer.from(read.buffer, read.byteOffset, read.length);
    const [content, offset] = [contentOf(bytes), this.#length];
    const take = (head: RecordHead, at: number): void => this.#apply(head, offset + at);
    if (!rest) this.#unread = new UnreadLines(content, take);
    const lines = { path: this.path, content, sound: isUtf8(bytes), linesBefore: this.#lines };
    this.#lines = readRecords(lines, take, rest ? undefined : this.#unread);
    this.#length += content.length;
    if (!utf16 && (bytes.at(-1) ?? NEWLINE) === NEWLINE) this.#known = joined(rest ? known : [], bytes);
    this.#stamp = stamp;
    return this;
  }

  /** One attempt at a unit, or its last. */
  find(unit: string, attempt?: number): Attempt | undefined {
    this.#unread?.readUnit(unit);
    let found = this.#lastOfUnit.get(unit);
    while (found && (found.withdrawn || found.attempt !== (attempt ?? found.attempt))) found = found.previous;
    return found;
  }

  /** Good until the next update. */
  given(job: JobId): Given {
    const { typedFields: typed = [] } = job;
    const stepsTaken = this.#stepsTaken.get(job) ?? new Map<string, number>();
    this.#stepsTaken.set(job, stepsTaken);
    const holdersRead = (names: readonly string[], key: string, anyJob?: boolean): Attempt[] =>
      this.#index(names, typed)
        .get(key)
        ?.filter((attempt) => attempt.holds && (anyJob || isOfJob(attempt, job))) ?? [];
    return {
      stepsTaken,
      ofOtherJobs: () => {
        this.#unread?.readJobs((other) => !isOfJob(other, job));
        return inOrder(this.#attempts.filter((attempt) => attempt.holds && !isOfJob(attempt, job)));
      },
      isHeld: (names, values, anyJob) => {
        const key = keyOf(values, names, typed);
        return (
          this.#unread?.some(names, typed, key, (other) => anyJob || isOfJob(other, job)) ||
          holdersRead(names, key, anyJob).length > 0
        );
      },
      holders: (names, values, anyJob) => {
        const key = keyOf(values, names, typed);
        this.#unread?.readHolders(names, typed, key);
        const holding = inOrder(holdersRead(names, key, anyJob));
        if (holding.length < 2) return holding;
        const units = new Set<string>();
        return holding.filter(({ unit }) => units.size < units.add(unit).size);
      },
    };
  }

  #index(names: readonly string[], typed: readonly Field[]): Map<string, Attempt[]> {
    const name = indexName(names, typed);
    let index = this.#indexes.get(name);
    if (!index) this.#indexes.set(name, (index = { count: 0, byKey: new Map() }));
    for (let attempt; (attempt = this.#attempts[index.count]); index.count++) {
      const key = keyOf(attempt.fields, names, typed);
      if (!index.byKey.get(key)?.push(attempt)) index.byKey.set(key, [attempt]);
    }
    return index.byKey;
  }

  #forget(): void {
    this.#attempts = [];
    this.#unread = undefined;
    this.#lastOfUnit.clear();
    this.#indexes.clear();
    this.#stepsTaken = new WeakMap();
    this.#lines = this.#length = 0;
  }

  #apply(head: RecordHead, place: number): void {
    const known = this.find(head.unit, head.attempt);
    if (head.event === 'start') {
      // Of two starts of one attempt, the first stands. The second's owner sees that, and sends nothing.
      if (known && head.owner) return;
      if (known) known.withdrawn = true;
      const { unit, attempt, job, checksum, fields, line: start } = head;
      const previous = this.find(unit);
      const started = {
        unit,
        attempt,
        job,
        checksum,
        fields,
        start,
        place,
        previous,
        end: undefined,
        verdict: undefined,
        withdrawn: false,
        holds: true,
      };
      this.#attempts.push(started);
      this.#lastOfUnit.set(unit, started);
    } else if (known) {
      if (head.event === 'verdict') known.verdict = head.verdict;
      if (head.event === 'end') known.end = head.line;
      if (head.event === 'withdraw') known.withdrawn = true;
      if (head.event === 'withdraw' || (head.event === 'end' && head.untouched)) {
        known.holds = false;
        this.#stepsTaken = new WeakMap();
      }
    }
  }
}
