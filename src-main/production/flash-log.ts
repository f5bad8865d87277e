import { isUtf8 } from 'node:buffer';
import { open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { inputError, type LogEntry } from '@vfd-studio/api';
import { decodeText } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { errorCode, writeFailure } from '../system/disk-errors.ts';
import { createFolder, readInputFile } from '../system/disk.ts';
import { dataFolder } from '../system/settings.ts';

const FORMAT = 'vfd-studio-flash-log';
const VERSION = 1;
const LINE_START = `{"format":"${FORMAT}"`;
const NEWLINE = 0x0a;
const MAX_LINE_BYTES = 2 ** 20;

const text = z.string();
const common = { time: text, unit: text, attempt: z.int().min(1) };
const stampSchema = z.object({ format: z.literal(FORMAT), version: z.int() });
const recordSchema = z.discriminatedUnion('event', [
  z.object({
    event: z.literal('start'),
    ...common,
    operator: text,
    job: text,
    checksum: text,
    module: text,
    port: text,
    fields: z.record(text, text),
  }),
  z.object({
    event: z.literal('end'),
    ...common,
    result: z.enum(['answered', 'sent', 'failed', 'cancelled']),
    firmwareId: text.optional(),
    message: text.optional(),
  }),
  z.object({ event: z.literal('withdraw'), ...common }),
]);

export type LogRecord = z.output<typeof recordSchema>;

export const defaultLogPath = (): string => join(dataFolder(), 'flash-log.jsonl');

/** A new file's name is durable only once its folder is. Windows cannot sync a folder, and needs no such step. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** Resolves once the records are on the disk. They go in one write, so another program's cannot come between them. */
export async function appendToLog(path: string, records: readonly LogRecord[]): Promise<void> {
  const lines = records.map(
    (record) => `${JSON.stringify({ format: FORMAT, version: VERSION, ...record })}\n`,
  );
  await createFolder(dirname(path));
  try {
    const file = await open(path, 'a+');
    try {
      const { size } = await file.stat();
      const torn = size > 0 && (await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer[0] !== NEWLINE;
      await file.appendFile((torn ? '\n' : '') + lines.join(''));
      await file.sync();
      if (size === 0) await syncFolder(dirname(path));
    } finally {
      await file.close();
    }
  } catch (error) {
    throw writeFailure(path, error);
  }
}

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

/** The log's lines, one at a time with its index: a list of them all could take many times the file's memory. */
function* filledLines(content: string): Generator<[index: number, line: string]> {
  const lineEnds = /\r\n?|\n|$/g;
  for (let [index, start] = [0, 0]; start < content.length; index++, start = lineEnds.lastIndex) {
    const end = lineEnds.exec(content)?.index ?? content.length;
    if (end > start) yield [index, content.slice(start, end)];
  }
}

function* readRecords(path: string, bytes: Uint8Array): Generator<LogRecord> {
  // A line may be torn inside a character, which must not cast doubt on the encoding of the rest.
  const utf16 = bytes[0] === 0xff || bytes[0] === 0xfe;
  const content = (utf16 ? Buffer.from(decodeText(bytes)) : Buffer.from(bytes)).toString('latin1');
  for (const [index, whole] of filledLines(content)) {
    const raw = Buffer.from(whole, 'latin1');
    const line = raw.toString().replaceAll('\0', '').trim();
    if (line.length > MAX_LINE_BYTES) {
      const message = msg`Line ${index + 1} of ${path} is longer than ${MAX_LINE_BYTES / 2 ** 20} MB, as no record is.`;
      throw inputError(message, msg`Check that it is the file you meant, or mend that line.`);
    }
    const json = parseJson(line);
    if (json === undefined && isTorn(line)) continue;
    if (!isUtf8(raw)) {
      const message = msg`Line ${index + 1} of ${path} is not UTF-8.`;
      throw inputError(message, msg`Check that it is the file you meant, or save it as UTF-8.`);
    }
    const version = stampSchema.safeParse(json).data?.version;
    if (version !== undefined && version > VERSION) {
      const message = msg`${path} was written by a newer VFD Studio.`;
      throw inputError(message, msg`Update VFD Studio, or use another log.`);
    }
    const record = version === undefined ? undefined : recordSchema.safeParse(json).data;
    if (!record) {
      const message = msg`Line ${index + 1} of ${path} is not a record of a flash log.`;
      throw inputError(message, msg`Check that it is the file you meant, or mend that line.`);
    }
    yield record;
  }
}

/** Every attempt, oldest first. A log that does not exist yet is empty. */
export async function readLog(path: string): Promise<LogEntry[]> {
  const bytes = await readInputFile(path).catch((error: unknown) => {
    if (error instanceof Error && errorCode(error.cause) === 'ENOENT') return new Uint8Array();
    throw error;
  });
  const entries = new Map<string, LogEntry>();
  for (const record of readRecords(path, bytes)) {
    const key = `${record.unit}/${record.attempt}`;
    const started = entries.get(key);
    if (record.event === 'start') {
      const { time, operator, job, checksum, module, port, unit, attempt, fields } = record;
      const result = 'interrupted';
      entries.set(key, { time, operator, job, checksum, module, port, unit, attempt, fields, result });
    } else if (record.event === 'withdraw') {
      entries.delete(key);
    } else if (started) {
      const { result, firmwareId, message } = record;
      entries.set(key, { ...started, result, firmwareId, message });
    }
  }
  return [...entries.values()];
}
