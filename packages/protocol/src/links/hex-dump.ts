import { inputError, type VfdError } from '../errors.ts';
import { msg, type Message } from '../message.ts';
import { numberedLines } from '../text/lines.ts';

interface DumpLine {
  readonly number: number;
  readonly offset: string;
  /** A character for each: a million small arrays would fill the heap. */
  readonly bytes: string;
  /** A `*` came before it: the line before that repeats up to this one. */
  readonly afterRepeat: boolean;
}

const LINE = /^(?:0x)?([\da-f]{4,16})(:?)(?:\s+(.*))?$/is;
/** Comments, and the shell command that made the dump. */
const REMARK = /^(?:#|\/\/|\$ |$)/;
const MOST_MEGABYTES = 32;
/** `xxd` writes at most 256 bytes a line, in about 1000 characters. */
const LONGEST_LINE = 4096;
const REMEDY = msg`Copy the whole dump unchanged, or make it with "xxd" or "hexdump -C".`;

const refusal = (line: number, why: Message): VfdError =>
  inputError(msg`Line ${line} of the dump ${why}.`, REMEDY);

/** Whether `column` is how a dump shows these bytes as characters. Tools differ in spaces and in framing. */
function spells(column: string, bytes: readonly number[]): boolean {
  const shown = (/^(?:\|.*\||>.*<)$/s.test(column) ? [column.slice(1, -1), column] : [column]).map((text) =>
    text.replace(/\s/g, ''),
  );
  const readings = [bytes.filter((byte) => byte !== 0x20), bytes];
  const fits = (character: string, byte = 0): boolean =>
    byte > 0x20 && byte < 0x7f ? character.charCodeAt(0) === byte : character === '.' || character > '~';
  return shown.some((text) =>
    readings.some((read) => read.length === text.length && [...text].every((c, i) => fits(c, read[i]))),
  );
}

/** Plain `hexdump` and `od -x` print words, low byte last; `od` and `od -b` print octal. */
function groupBytes(group: string, words: boolean): number[] | undefined {
  if (words && /^[0-3][0-7]{2}$/.test(group)) return [parseInt(group, 8)];
  if (words && /^(?:[01][0-7]{5}|[\da-f]{4})$/i.test(group)) {
    const word = parseInt(group, group.length === 6 ? 8 : 16);
    return [word & 0xff, word >> 8];
  }
  if (!(words ? /^[\da-f]{2}$/i : /^(?:[\da-f]{2})+$/i).test(group)) return undefined;
  return group.match(/../g)?.map((pair) => parseInt(pair, 16));
}

/** The character column can look like hex, so it is known by spelling the bytes before it. */
function lineBytes(rest: string, words: boolean, number: number): string {
  const bytes: number[] = [];
  for (const { 1: gap = '', 2: group = '', index } of rest.matchAll(/(\s*)(\S+)/g)) {
    const column = rest.slice(index + gap.length);
    const read = groupBytes(group, words);
    if (bytes.length > 0 && (gap !== ' ' || !read) && spells(column, bytes)) break;
    if (!read) {
      const shown = JSON.stringify(column.slice(0, 24));
      throw refusal(
        number,
        msg`has ${shown}, which is neither hex nor the characters of the bytes before it`,
      );
    }
    for (const byte of read) bytes.push(byte);
  }
  return String.fromCharCode(...bytes);
}

/** Joins the lines, if their offsets add up in this radix. Otherwise gives the line where they stop doing so. */
function join(lines: readonly DumpLine[], radix: number, padded: boolean): string | number {
  const parts: string[] = [];
  let total = 0;
  for (const [index, { offset, bytes }] of lines.entries()) {
    const next = lines[index + 1];
    const span = next ? parseInt(next.offset, radix) - parseInt(offset, radix) : bytes.length;
    // A dump of several packets counts from 0 in each.
    if (!next || span === bytes.length || /^0+$/.test(next.offset)) parts.push(bytes);
    else if (padded && next.bytes.length === 0 && span === bytes.length - 1) parts.push(bytes.slice(0, -1));
    else if (
      next.afterRepeat &&
      span > 0 &&
      span % bytes.length === 0 &&
      total + span <= MOST_MEGABYTES * 2 ** 20
    ) {
      parts.push(bytes.repeat(span / bytes.length));
    } else return next.number;
    total += parts.at(-1)?.length ?? 0;
  }
  return parts.join('');
}

function* filledLines(dump: string): Generator<[text: string, number: number]> {
  for (const [line, number] of numberedLines(dump))
    if (!REMARK.test(line.trim())) yield [line.trim(), number];
}

function readLines(dump: string, words: boolean): DumpLine[] {
  const lines: DumpLine[] = [];
  let [afterRepeat, last] = [false, 0];
  for (const [text, number] of filledLines(dump)) {
    if (text.length > LONGEST_LINE) throw refusal(number, msg`is longer than ${LONGEST_LINE} characters`);
    if (text !== '*') {
      const [, offset, , rest = ''] = LINE.exec(text) ?? [];
      if (offset === undefined) throw refusal(number, msg`does not start with an offset`);
      lines.push({ number, offset, bytes: lineBytes(rest, words, number), afterRepeat });
    }
    [afterRepeat, last] = [text === '*', number];
  }
  if (afterRepeat) throw refusal(last, msg`repeats a line, but no offset says how often`);
  return lines;
}

function readDump(dump: string, words: boolean, wide: boolean): Uint8Array {
  const lines = readLines(dump, words);
  const last = lines.at(-1);
  if (wide && last?.bytes.length) {
    throw refusal(last.number, msg`has words of unknown byte order, since no closing offset follows`);
  }
  let furthest = 0;
  for (const radix of radixesOf(lines)) {
    const joined = join(lines, radix, wide);
    if (typeof joined !== 'number')
      return new Uint8Array(joined.length).map((_, at) => joined.charCodeAt(at));
    furthest = Math.max(furthest, joined);
  }
  const far = lines.some((line) => line.number === furthest && line.afterRepeat)
    ? msg`, or lies beyond ${MOST_MEGABYTES} MB`
    : '';
  throw refusal(furthest, msg`has an offset that does not follow from the bytes before it${far}`);
}

/** `od` counts in octal, with seven digits; so does nothing else. Plain `hexdump` has seven digits too, in hex. */
function radixesOf(lines: readonly DumpLine[]): number[] {
  if (lines[0]?.offset.length !== 7) return [16];
  const fitting = [16, 8, 10].filter((radix) =>
    lines.every(({ offset }) => [...offset].every((digit) => parseInt(digit, 16) < radix)),
  );
  const readings = fitting
    .map((radix) => join(lines, radix, true))
    .filter((read) => typeof read !== 'number');
  // Only a repeat's length can differ between readings, where no two lines in a row show the radix.
  if (new Set(readings.map((read) => read.length)).size > 1) {
    const number = lines.find((line) => line.afterRepeat)?.number ?? 1;
    throw inputError(
      msg`Line ${number} of the dump ends a repeat at an offset that could be hex or octal.`,
      msg`Make the dump again with -v, which writes every line.`,
    );
  }
  return fitting;
}

/** The bytes of a dump with offsets, as xxd, hexdump, od, tcpdump and Wireshark write; undefined for other text. */
export function readHexDump(text: string): Uint8Array | undefined {
  const [first, second] = filledLines(text);
  const [, offset = '', colon, rest = ''] = LINE.exec(first?.[0] ?? '') ?? [];
  const group = /^[\da-f]+(?!\S)/i.exec(rest)?.[0];
  if (!group || (!colon && group.length >= offset.length)) return undefined;
  const words = !colon && offset.length < 8;
  const read = (): Uint8Array => readDump(text, words, words && group.length > 3);
  if (offset.startsWith('000') || (colon && offset.length > 6)) return read();
  // Such as `1b4a 43 44`: an excerpt from a dump only if the next lines bear that out.
  try {
    return second ? read() : undefined;
  } catch {
    return undefined;
  }
}
