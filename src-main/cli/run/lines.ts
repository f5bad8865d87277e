import { addAbortSignal, type Readable } from 'node:stream';
import { VfdError } from '@vfd-studio/protocol';
import type { ValueSink } from '../../live/source.ts';

const MAX_LINE_BYTES = 65_536;
const LINE_FEED = 0x0a;
const REMEDY = 'Give a JSON object or name=value on each line, in UTF-8.';
/** It drops a byte order mark. */
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** A line that is too long is cut one byte over the limit, so it is never held whole. */
async function* splitLines(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  const joined = (more: Buffer): Buffer =>
    Buffer.concat([held, more], Math.min(held.length + more.length, MAX_LINE_BYTES + 1));
  for await (const piece of stream) {
    let from = 0;
    for (let end = piece.indexOf(LINE_FEED); end >= 0; end = piece.indexOf(LINE_FEED, from)) {
      yield joined(piece.subarray(from, end));
      held = held.subarray(0, 0);
      from = end + 1;
    }
    held = joined(piece.subarray(from));
  }
  if (held.length > 0) yield held;
}

function orRefuse<T>(read: () => T, cause: string): T {
  try {
    return read();
  } catch {
    throw new VfdError('input', cause, REMEDY);
  }
}

/** Undefined for a blank line. */
function valuesOf(line: Buffer): Record<string, unknown> | undefined {
  if (line.length > MAX_LINE_BYTES)
    throw new VfdError('input', `It is longer than ${MAX_LINE_BYTES} bytes.`, 'Send fewer values a line.');
  const text = orRefuse(() => utf8.decode(line), 'It is not UTF-8.').replace(/\r$/, '');
  if (text.trim() === '') return undefined;
  if (text.trimStart().startsWith('{'))
    return orRefuse(() => JSON.parse(text) as Record<string, unknown>, 'It is not valid JSON.');
  const equals = text.indexOf('=');
  if (equals < 1) throw new VfdError('input', 'It names no field.', REMEDY);
  return { [text.slice(0, equals).trim().normalize()]: text.slice(equals + 1) };
}

/** Gives each line's values to the sink, and yields the number of each line that it took, until the end or `stop`. */
export async function* acceptLines(
  stream: Readable,
  sink: Pick<ValueSink, 'set' | 'note'>,
  stop: AbortSignal,
): AsyncGenerator<number> {
  let number = 0;
  try {
    for await (const line of splitLines(addAbortSignal(stop, stream))) {
      number++;
      try {
        const values = valuesOf(line);
        if (!values) continue;
        sink.set(values);
      } catch (error) {
        if (!(error instanceof VfdError)) throw error;
        sink.note(`Refused line ${number}: ${error.message} ${error.remedy}`);
        continue;
      }
      yield number;
    }
  } catch (error) {
    if (!stop.aborted) throw error;
  }
}
