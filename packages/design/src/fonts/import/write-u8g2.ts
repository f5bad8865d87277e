// The format is described in read-u8g2.ts.
import { msg, VfdError, type Message } from '@vfd-studio/protocol';
import { codeLabel } from '../../model/code-label.ts';
import type { FontDesign } from '../library/generators.ts';
import { listCharacters } from './characters.ts';
import { numberedGlyphs, unnumberedNotes } from './write-bdf.ts';

/** u8g2 keeps a glyph's measures in signed bytes. */
const MAX_SIDE = 127;
const MAX_GLYPH_BYTES = 255;
const GLYPHS_A_JUMP = 100;
const SAMPLE_GLYPHS = 100;

/** The smallest box around a glyph's lit dots. `bottom` is its height above the baseline. */
interface Boxed {
  readonly code: number;
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly bottom: number;
  readonly advance: number;
  /** The lengths of a dark run and of the lit run after it, through all rows. */
  readonly runs: readonly (readonly [dark: number, lit: number])[];
}

function boxed(code: number, cell: readonly string[], advance: number, baseline: number): Boxed {
  const isLit = (row: string): boolean => row.includes('#');
  const lit = cell.filter(isLit);
  if (lit.length === 0) return { code, width: 0, height: 0, left: 0, bottom: 0, advance, runs: [] };
  const left = Math.min(...lit.map((row) => row.indexOf('#')));
  const right = Math.max(...lit.map((row) => row.lastIndexOf('#') + 1));
  const below = cell.findLastIndex(isLit) + 1;
  const rows = cell.slice(cell.findIndex(isLit), below).map((row) => row.slice(left, right));
  const runs = Array.from(
    rows.join('').matchAll(/(?=.)([^#]*)(#*)/g),
    ([, dark = '', on = '']) => [dark.length, on.length] as const,
  );
  return { code, width: right - left, height: rows.length, left, bottom: baseline - below, advance, runs };
}

const bitLength = (value: number): number => 32 - Math.clz32(value);
const wordBytes = (word: number): number[] => [word >> 8, word & 0xff];
const total = (glyphs: readonly { bytes: readonly number[] }[]): number =>
  glyphs.reduce((sum, { bytes }) => sum + bytes.length, 0);

/** `sizes` is the bits of each field, as bytes 2 to 8 of the header have them. */
function glyphBytes(
  { code, width, height, left, bottom, advance, runs }: Boxed,
  sizes: readonly number[],
): number[] {
  const [darkBits = 0, litBits = 0, widthBits = 0, heightBits = 0, ...signedBits] = sizes;
  const fields: number[] = [];
  let at = 0;
  const put = (value: number, bits: number): void => {
    for (let bit = 0; bit < bits; bit++, at++)
      fields[at >> 3] = (fields[at >> 3] ?? 0) | (((value >> bit) & 1) << (at & 7));
  };
  put(width, widthBits);
  put(height, heightBits);
  signedBits.forEach((bits, index) => put(([left, bottom, advance][index] ?? 0) + (1 << (bits - 1)), bits));
  const [mostDark, mostLit] = [(1 << darkBits) - 1, (1 << litBits) - 1];
  let last: number | undefined;
  for (let [dark, lit] of runs) {
    while (dark + lit > 0) {
      const darkPart = Math.min(dark, mostDark);
      const litPart = dark > mostDark ? 0 : Math.min(lit, mostLit);
      const pair = darkPart | (litPart << darkBits);
      // After each pair, a bit says whether it comes again.
      if (last !== undefined) put(Number(pair === last), 1);
      if (pair !== last) put(pair, darkBits + litBits);
      [last, dark, lit] = [pair, dark - darkPart, lit - litPart];
    }
  }
  if (last !== undefined) put(0, 1);
  const codeBytes = code > 0xff ? wordBytes(code) : [code];
  return [...codeBytes, codeBytes.length + 1 + fields.length, ...fields];
}

/** The bits of each field, with the sizes of runs that pack shortest while the fewest glyphs are too long. */
function fieldSizes(glyphs: readonly Boxed[]): number[] {
  const most = (measure: (glyph: Boxed) => number): number =>
    glyphs.reduce((largest, glyph) => Math.max(largest, measure(glyph)), 1);
  const boxBits = [
    ...(['width', 'height'] as const).map((key) => bitLength(most((glyph) => glyph[key]))),
    ...(['left', 'bottom', 'advance'] as const).map(
      (key) => 1 + bitLength(most((glyph) => Math.max(glyph[key], ~glyph[key]))),
    ),
  ];
  // A large font is judged by glyphs from all over it, and by its most intricate.
  const stride = Math.ceil(glyphs.length / SAMPLE_GLYPHS);
  const sample = glyphs
    .toSorted((a, b) => b.runs.length - a.runs.length)
    .filter((_, at) => at < SAMPLE_GLYPHS / 4 || at % stride === 0);
  let best = { sizes: boxBits, cost: Infinity };
  for (let darkBits = 2; darkBits <= 7; darkBits++) {
    for (let litBits = 1; litBits <= 6; litBits++) {
      const sizes = [darkBits, litBits, ...boxBits];
      const lengths = sample.map((glyph) => glyphBytes(glyph, sizes).length);
      const cost = lengths.reduce((sum, length) => sum + (length > MAX_GLYPH_BYTES ? 2 ** 32 : length), 0);
      if (cost < best.cost) best = { sizes, cost };
    }
  }
  return best.sizes;
}

/** For each block of glyphs: how far it starts after the one before it, and its last code. */
function jumpTable(glyphs: readonly { code: number; bytes: readonly number[] }[]): number[] {
  const count = Math.max(1, Math.ceil(glyphs.length / GLYPHS_A_JUMP));
  return Array.from({ length: count }, (_, block) => {
    const start = block * GLYPHS_A_JUMP;
    const distance = block === 0 ? count * 4 : total(glyphs.slice(start - GLYPHS_A_JUMP, start));
    const last = block === count - 1 ? undefined : glyphs[start + GLYPHS_A_JUMP - 1];
    return [...wordBytes(distance), ...wordBytes(last?.code ?? 0xffff)];
  }).flat();
}

export function writeU8g2(font: FontDesign): { bytes: number[]; notes: Message[] } {
  const { name, height, baseline } = font;
  const all = numberedGlyphs(font);
  const held = all.filter(({ code }) => code <= 0xffff);
  const widest = held.reduce((most, { width }) => Math.max(most, width), 0);
  const remedy = msg`Use a smaller font, or export it for Adafruit GFX or as BDF.`;
  if (height > MAX_SIDE || widest > MAX_SIDE)
    throw new VfdError(
      'input',
      msg`${name} does not fit a u8g2 font, whose glyphs are at most ${MAX_SIDE} dots wide and high.`,
      remedy,
    );
  const glyphs = held.map(({ code, rows, width }) => boxed(code, rows, width, baseline));
  const sizes = fieldSizes(glyphs);
  const packed = glyphs.map((glyph) => ({ code: glyph.code, bytes: glyphBytes(glyph, sizes) }));
  const tooLong = packed.find(({ bytes }) => bytes.length > MAX_GLYPH_BYTES);
  if (tooLong) {
    const glyph = codeLabel(String.fromCodePoint(tooLong.code));
    throw new VfdError(
      'input',
      msg`The glyph ${glyph} of ${name} needs more than the ${MAX_GLYPH_BYTES} bytes that u8g2 has for one.`,
      remedy,
    );
  }

  const before = (code: number): typeof packed => packed.filter((glyph) => glyph.code < code);
  const low = before(0x100);
  const high = packed.slice(low.length);
  // u8g2 aligns text to the top or the middle by these glyphs. The cell stands in for those that the font lacks.
  const inked = (characters: string): Boxed | undefined =>
    glyphs.findLast(({ code, width }) => width > 0 && characters.includes(String.fromCharCode(code)));
  const ascent = (glyph?: Boxed): number => (glyph ? glyph.bottom + glyph.height : baseline);
  const descent = (glyph?: Boxed): number => glyph?.bottom ?? baseline - height;
  const header = [
    glyphs.length,
    0, // Each glyph has a box of its own.
    ...sizes,
    ...[widest, height, 0, baseline - height],
    ...[ascent(inked('1A')), descent(inked('g')), ascent(inked('(')), descent(inked('('))],
    ...[total(before(0x41)), total(before(0x61)), total(low) + 2].flatMap(wordBytes),
  ].map((value) => value & 0xff);
  const chain = (part: typeof packed): number[] => [...part.flatMap(({ bytes }) => bytes), 0, 0];

  const beyond = all.slice(held.length).map(({ code }) => String.fromCodePoint(code));
  const notes = unnumberedNotes(font);
  if (beyond.length > 0)
    notes.push(msg`Left out, as u8g2 has no codes above U+FFFF: ${listCharacters(beyond)}`);
  return { bytes: [...header, ...chain(low), ...jumpTable(high), ...chain(high)], notes };
}
