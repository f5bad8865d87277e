import { msg, splitCharacters, type Message } from '@vfd-studio/protocol';
import { glyphsByCharacter } from './charsets.ts';
import { checkFontText, MAX_METRIC } from './limits.ts';
import {
  checkPackedDots,
  dotsToUnpack,
  MAX_GLYPHS,
  standOnBaseline,
  unpackCell,
  type GlyphSize,
} from './packed-glyphs.ts';
import { damagedFont, type DotGlyph, type DotSource } from './source.ts';

declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean; ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };

const MAX_TABLE_BYTES = 2 ** 20;

/** What a PC shows for the control codes of code page 437, from 01H; and for 7FH. */
const PC_SYMBOLS = new Map([
  ...Array.from('☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼', (symbol, index) => [index + 1, symbol] as const),
  [0x7f, '⌂'],
]);

interface Header extends GlyphSize {
  readonly version: 1 | 2;
  /** Where the glyphs start. */
  readonly start: number;
  readonly count: number;
  readonly glyphBytes: number;
  readonly hasTable: boolean;
}

/** What one glyph stands for: single characters, and sequences such as a letter and its accent. */
interface Meaning {
  readonly characters: readonly string[];
  readonly sequences: readonly string[];
}

const isVersion1 = ([a, b, mode = 8, height]: Uint8Array): boolean =>
  a === 0x36 && b === 0x04 && mode < 8 && height !== 0;

export const isPsf = (bytes: Uint8Array): boolean =>
  isVersion1(bytes) || String.fromCharCode(...bytes.subarray(0, 4)) === '\x72\xb5\x4a\x86';

function readHeader(name: string, bytes: Uint8Array): Header {
  if (isVersion1(bytes)) {
    const [, , mode = 0, height = 0] = bytes;
    const count = mode & 1 ? 512 : 256;
    return { version: 1, start: 4, count, glyphBytes: height, width: 8, height, hasTable: (mode & 6) !== 0 };
  }
  if (bytes.length < 32) throw damagedFont(name, 'PSF', msg`it ends too soon`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, 32);
  const word = (index: number): number => view.getUint32(4 * index, true);
  const [start, count, glyphBytes, height, width] = [word(2), word(4), word(5), word(6), word(7)];
  if (word(1) !== 0 || start < 32) throw damagedFont(name, 'PSF', msg`its header is of an unknown kind`);
  if (
    glyphBytes === 0 ||
    glyphBytes !== height * Math.ceil(width / 8) ||
    Math.max(width, height) > MAX_METRIC
  )
    throw damagedFont(name, 'PSF', msg`its glyphs have an impossible size`);
  if (count > MAX_GLYPHS) throw damagedFont(name, 'PSF', msg`it has more than ${MAX_GLYPHS} glyphs`);
  return { version: 2, start, count, glyphBytes, width, height, hasTable: (word(3) & 1) !== 0 };
}

/**
 * For each glyph: its characters, then FEH before each sequence, then FFH. Version 2 writes UTF-8;
 * version 1 writes 16 bits each, with FFFEH and FFFFH as the marks.
 */
function readTable(name: string, table: Uint8Array, { version, count }: Header): Meaning[] {
  const [step, end] = version === 1 ? [2, 0xffff] : [1, 0xff];
  const decoder = new TextDecoder(version === 1 ? 'utf-16le' : 'utf-8', { fatal: true, ignoreBOM: true });
  const meanings: Meaning[] = [];
  let parts: string[] = [];
  for (let at = 0, from = 0; meanings.length < count; at += step) {
    if (at + step > table.length) throw damagedFont(name, 'PSF', msg`it ends too soon`);
    if (at >= MAX_TABLE_BYTES)
      throw damagedFont(name, 'PSF', msg`its table of characters is larger than 1 MB`);
    const unit = (table[at] ?? 0) | (version === 1 ? (table[at + 1] ?? 0) << 8 : 0);
    if (unit < end - 1) continue;
    try {
      parts.push(decoder.decode(table.subarray(from, at)));
    } catch {
      throw damagedFont(name, 'PSF', msg`its table of characters is damaged`);
    }
    from = at + step;
    if (unit !== end) continue;
    meanings.push({ characters: Array.from(parts[0] ?? ''), sequences: parts.slice(1) });
    parts = [];
  }
  return meanings;
}

interface Named {
  readonly glyphs: Map<string, DotGlyph>;
  readonly notes: Message[];
}

/** A glyph's place is its code. */
function nameByPlace(cells: readonly DotGlyph[], charset: string | undefined): Named {
  const symbols = /437/.test(charset ?? '437') ? PC_SYMBOLS : new Map<number, string>();
  const numbered = [...cells.entries()].filter(([code]) => !symbols.has(code));
  const { glyphs, notes } = glyphsByCharacter(numbered, 'cp437', charset);
  for (const [code, symbol] of symbols) {
    const cell = cells[code];
    if (cell) glyphs.set(symbol, cell);
  }
  if (charset === undefined)
    notes.unshift(
      msg`The font has no Unicode table, so it was read in code page 437. If letters come out wrong, name the character set (--charset).`,
    );
  return { glyphs, notes };
}

/** A character that is listed twice has the later glyph. A sequence gives way to its composed character. */
function nameByTable(cells: readonly DotGlyph[], meanings: readonly Meaning[]): Named {
  const glyphs = new Map<string, DotGlyph>();
  for (const [index, cell] of cells.entries())
    for (const character of meanings[index]?.characters ?? [])
      if (!/\p{Cc}/u.test(character)) glyphs.set(character, cell);
  let ligatures = 0;
  for (const [index, cell] of cells.entries()) {
    for (const sequence of meanings[index]?.sequences ?? []) {
      const [character, ...more] = sequence.length > 16 ? [] : splitCharacters(sequence);
      if (character === undefined || more.length > 0) ligatures++;
      else if (!glyphs.has(character)) glyphs.set(character, cell);
    }
  }
  const kept = new Set(glyphs.values());
  const lost = cells.filter((cell) => !kept.has(cell) && cell.rows.some((row) => row.includes('#'))).length;
  const notes: Message[] = [];
  if (lost > 0) notes.push(msg`Glyphs left out, because they have no character of their own: ${lost}.`);
  if (ligatures > 0) notes.push(msg`Sequences left out, because they are not one character: ${ligatures}.`);
  return { glyphs, notes };
}

/** The Linux console's fonts, versions 1 and 2. A character set that the user names outranks the table. */
export function readPsf(name: string, bytes: Uint8Array, charset?: string): DotSource {
  checkFontText(name, 'PSF', bytes);
  const header = readHeader(name, bytes);
  const { start, count, glyphBytes, hasTable } = header;
  const end = start + count * glyphBytes;
  if (end > bytes.length) throw damagedFont(name, 'PSF', msg`it ends too soon`);
  checkPackedDots(name, count * dotsToUnpack(header));
  const cells = Array.from({ length: count }, (_, index) =>
    unpackCell(bytes.subarray(start + index * glyphBytes, start + (index + 1) * glyphBytes), header),
  );
  const { glyphs, notes } =
    hasTable && charset === undefined
      ? nameByTable(cells, readTable(name, bytes.subarray(end), header))
      : nameByPlace(cells, charset);
  // Many characters may share one large glyph.
  checkPackedDots(name, glyphs.size * dotsToUnpack(header));
  return { format: 'PSF', ...standOnBaseline(glyphs, header.height), notes };
}
