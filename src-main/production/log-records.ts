import { isUtf8 } from 'node:buffer';
import { inputError } from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';

const FORMAT = 'vfd-studio-flash-log';
const VERSION = 2;
const LINE_START = `{"format":"${FORMAT}"`;
const MAX_LINE_BYTES = 2 ** 20;
export const NEWLINE = 0x0a;

const text = z.string();
const common = { time: text, unit: text, attempt: z.int().min(1) };
const stampSchema = z.object({ format: z.literal(FORMAT), version: z.int() });
const startSchema = z.object({
  event: z.literal('start'),
  ...common,
  operator: text,
  job: text,
  checksum: text,
  module: text,
  port: text,
  fields: z.record(text, text),
  unique: z.array(z.array(text)).optional(),
  owner: z.object({ claim: text, host: text, pid: z.int().min(1), born: text }).optional(),
});
const endSchema = z.object({
  event: z.literal('end'),
  ...common,
  result: z.enum(['answered', 'sent', 'failed', 'cancelled']),
  firmwareId: text.optional(),
  message: text.optional(),
  untouched: z.boolean().optional(),
});
const recordSchema = z.discriminatedUnion('event', [
  startSchema,
  endSchema,
  z.object({ event: z.literal('withdraw'), ...common }),
  z.object({
    event: z.literal('verdict'),
    ...common,
    verdict: z.enum(['passed', 'rejected']),
    operator: text,
  }),
]);

export type StartRecord = z.output<typeof startSchema>;
export type EndRecord = z.output<typeof endSchema>;
export type LogRecord = z.output<typeof recordSchema>;

/** What the ledger needs of every record. The rest stays in `line`, a character for each byte, until it is asked for. */
export type RecordHead = { unit: string; attempt: number; line: string } & (
  | { event: 'start'; job: string; checksum: string; fields: FieldValues; owner?: unknown }
  | { event: 'end'; untouched?: boolean }
  | { event: 'withdraw' }
  | { event: 'verdict'; verdict: 'passed' | 'rejected' }
);

/** A record has the lowest version that can hold it, so that an older program shares the log for as long as is safe. */
export function lineOf(record: LogRecord): string {
  const version = record.event === 'verdict' || (record.event === 'end' && record.untouched) ? 2 : 1;
  return `${JSON.stringify({ format: FORMAT, version, ...record })}\n`;
}

/** The text of UTF-8 that is held as a character for each byte. */
export const fromBytes = (bytes: string): string =>
  /[\x80-\xff]/.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;

/** Tells a line that a crash tore: the start of a record, or the zeros of a block that was never written. */
function isTorn(line: string): boolean {
  if (!LINE_START.startsWith(line.slice(0, LINE_START.length))) return false;
  // A bad record with its closing brace was edited, not torn. Skipping it would give its values out again.
  const outsideText = line.replace(/"(\\.|[^"\\])*("|\\?$)/gs, '');
  return line === '' || outsideText.split('{').length > outsideText.split('}').length;
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Reads a line in any spelling, or says what is wrong with it. A torn line gives nothing. */
function parseLine(path: string, bytes: string, number: number): RecordHead | undefined {
  const raw = Buffer.from(bytes, 'latin1');
  const line = raw.toString().replaceAll('\0', '').trim();
  if (line.length > MAX_LINE_BYTES) {
    const message = msg`Line ${number} of ${path} is longer than ${MAX_LINE_BYTES / 2 ** 20} MB, as no record is.`;
    throw inputError(message, msg`Check that it is the file you meant, or mend that line.`);
  }
  const json = parseJson(line);
  if (json === undefined && isTorn(line)) return undefined;
  if (!isUtf8(raw)) {
    const message = msg`Line ${number} of ${path} is not UTF-8.`;
    throw inputError(message, msg`Check that it is the file you meant, or save it as UTF-8.`);
  }
  const version = stampSchema.safeParse(json).data?.version;
  if (version !== undefined && version > VERSION) {
    const message = msg`${path} was written by a newer VFD Studio.`;
    throw inputError(message, msg`Update VFD Studio, or use another log.`);
  }
  const record = version === undefined ? undefined : recordSchema.safeParse(json).data;
  if (record) return { ...record, line: Buffer.from(JSON.stringify(record)).toString('latin1') };
  const message = msg`Line ${number} of ${path} is not a record of a flash log.`;
  throw inputError(message, msg`Check that it is the file you meant, or mend that line.`);
}

const PLAIN = String.raw`[^"\\\x00-\x1f]*`;
const TEXT = String.raw`"${PLAIN}(?:\\["\\nrt]${PLAIN})*"`;
const WHOLE = String.raw`[1-9]\d{0,9}`;
const list = (item: string): string => `(?:${item}(?:,${item})*)?`;
const NAMES = String.raw`\[${list(TEXT)}\]`;
const opening = (event: string): string =>
  `{"format":"${FORMAT}","version":[12],"event":"${event}","time":${TEXT},"unit":"(${PLAIN})","attempt":(${WHOLE}),`;

/** The usual records, exactly as `lineOf` spells them. A match proves a line valid several times faster than parsing it. */
const BEFORE_JOB = `${opening('start')}"operator":${TEXT},`;
const BEFORE_FIELDS = `"job":(${TEXT}),"checksum":(${TEXT}),"module":${TEXT},"port":${TEXT},"fields":`;
const PAIRS = `{${list(`${TEXT}:${TEXT}`)}}`;
const AFTER_FIELDS = `(,"unique":\\[${list(NAMES)}\\],"owner":{"claim":${TEXT},"host":${TEXT},"pid":${WHOLE},"born":${TEXT}})?}(?![^\\n])`;
const START = new RegExp(`${BEFORE_JOB}${BEFORE_FIELDS}(${PAIRS})${AFTER_FIELDS}`, 'y');
const END = new RegExp(
  `${opening('end')}"result":"(?:answered|sent|failed|cancelled)"(?:,"firmwareId":${TEXT})?(?:,"message":${TEXT})?}(?![^\\n])`,
  'y',
);
const VERDICT = new RegExp(
  `${opening('verdict')}"verdict":"(passed|rejected)","operator":${TEXT}}(?![^\\n])`,
  'y',
);

/** The job that a start names. */
export interface LoggedJob {
  readonly job: string;
  readonly checksum: string;
}

const FIELDS = new RegExp(PAIRS, 'y');
const TO_UNIT = new RegExp(`(?:[^,\\n]*,){3}"time":${TEXT},"unit":"`, 'y');
const TO_JOB = new RegExp(BEFORE_JOB, 'y');
const JOB_TO_FIELDS = new RegExp(BEFORE_FIELDS, 'y');
const FIELDS_TO_END = new RegExp(PAIRS + AFTER_FIELDS, 'y');

/** Where a sticky pattern's match at this place ends, or 0. */
function endOf(pattern: RegExp, content: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(content) ? pattern.lastIndex : 0;
}

const textOf = (json = ''): string => JSON.parse(fromBytes(json)) as string;

export const fieldsAt = (content: string, at: number): FieldValues =>
  JSON.parse(fromBytes(content.slice(at, endOf(FIELDS, content, at)))) as FieldValues;

/** Matches from a usual line's fields up to the value of one, if that is ASCII with no escape and no space. */
export function toPlainValue(name: string): RegExp | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  const other = `(?!"${name}")${TEXT}:${TEXT}`;
  return new RegExp(`{(?:${other},)*"${name}":"(?=[!#-[\\]-~]*"(?:,${other})*})`, 'y');
}

/** The last answer is kept, since one job fills many lines in a row. */
let lastJob = { text: '\n', read: { job: '', checksum: '' } };
function jobAt(content: string, at: number): LoggedJob {
  if (content.slice(at, at + lastJob.text.length) === lastJob.text) return lastJob.read;
  JOB_TO_FIELDS.lastIndex = at;
  const [, job = '', checksum = ''] = JOB_TO_FIELDS.exec(content) ?? [];
  lastJob = {
    text: `"job":${job},"checksum":${checksum}`,
    read: { job: textOf(job), checksum: textOf(checksum) },
  };
  return lastJob.read;
}

/** Is offered each usual line, a start with its job and the place of its fields. True spares reading the line. */
interface Keeper {
  keep(at: number, unitAt: number, job?: LoggedJob, fieldsAt?: number): boolean;
}

function isKept(keeper: Keeper, content: string, at: number): boolean {
  const unit = endOf(TO_UNIT, content, at);
  const job = endOf(TO_JOB, content, at);
  if (!job) return (endOf(END, content, at) || endOf(VERDICT, content, at)) > 0 && keeper.keep(at, unit);
  const fields = endOf(JOB_TO_FIELDS, content, job);
  return (
    fields > 0 &&
    endOf(FIELDS_TO_END, content, fields) > 0 &&
    keeper.keep(at, unit, jobAt(content, job), fields)
  );
}

/** The record of a usual line. */
export function headAt(content: string, at: number): RecordHead | undefined {
  START.lastIndex = END.lastIndex = VERDICT.lastIndex = at;
  const match = START.exec(content) ?? END.exec(content) ?? VERDICT.exec(content);
  if (!match) return undefined;
  const line = match[0];
  const unit = fromBytes(match[1] ?? '');
  const attempt = Number(match[2]);
  if (match[3] === undefined) return { event: 'end', unit, attempt, line };
  if (match[3] === 'passed' || match[3] === 'rejected')
    return { event: 'verdict', unit, attempt, line, verdict: match[3] };
  const fields = JSON.parse(fromBytes(match[5] ?? '')) as FieldValues;
  const { job, checksum } = jobAt(content, endOf(TO_JOB, content, at));
  return { event: 'start', unit, attempt, line, job, checksum, fields, owner: match[6] };
}

/** UTF-8 lines as a character for each byte, with one kind of line end. */
export function contentOf(bytes: Buffer): string {
  const raw = bytes.toString('latin1');
  return raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw;
}

/**
 * Hands over each record that the keeper leaves, with its place. Gives the count of lines so far.
 * Unless all is `sound` UTF-8, each line is checked alone: one torn inside a character casts no doubt on the rest.
 */
export function readRecords(
  {
    path,
    content,
    sound,
    linesBefore,
  }: { path: string; content: string; sound: boolean; linesBefore: number },
  take: (head: RecordHead, at: number) => void,
  keeper?: Keeper,
): number {
  let number = linesBefore;
  for (let start = 0, end: number; start < content.length; start = end + 1) {
    number++;
    end = content.indexOf('\n', start);
    if (end < 0) end = content.length;
    if (end === start) continue;
    const usual =
      end - start < MAX_LINE_BYTES && (sound || isUtf8(Buffer.from(content.slice(start, end), 'latin1')));
    if (usual && keeper && isKept(keeper, content, start)) continue;
    const head =
      (usual ? headAt(content, start) : undefined) ?? parseLine(path, content.slice(start, end), number);
    if (head) take(head, start);
  }
  return number;
}
