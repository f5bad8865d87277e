import { msg, VfdError } from '@vfd-studio/protocol';
import { dotsOfBits, type DotGlyph, type DotSource } from './source.ts';

export const MAX_GLYPHS = 2 ** 17;
/** As many as 65,536 glyphs of 32 × 32 have. */
const MAX_DOTS = 2 ** 26;
/** A narrower row takes as much memory as one of this width. */
const LEAST_ROW_DOTS = 16;
const BYTE_DOTS = Array.from({ length: 256 }, (_, byte) => dotsOfBits(byte.toString(2).padStart(8, '0')));

export interface GlyphSize {
  readonly width: number;
  readonly height: number;
}

/** What unpacking a glyph counts against `checkPackedDots`. */
export const dotsToUnpack = ({ width, height }: GlyphSize): number =>
  Math.max(width, LEAST_ROW_DOTS) * height;

/** Called before unpacking: a small file can claim many large glyphs. */
export function checkPackedDots(name: string, dots: number): void {
  if (dots <= MAX_DOTS) return;
  throw new VfdError(
    'input',
    msg`${name} is too large: its glyphs have more than 67 million dots.`,
    msg`Export only the characters that you need.`,
  );
}

/** Rows of equally many bytes, the high bit on the left. */
export function unpackRows(bytes: Uint8Array, { width, height }: GlyphSize): string[] {
  const stride = bytes.length / height;
  const rows: string[] = [];
  for (let y = 0; y < height; y++) {
    let row = '';
    for (let x = 0; x < width; x += 8) row += BYTE_DOTS[bytes[y * stride + x / 8] ?? 0] ?? '';
    rows.push(row.slice(0, width));
  }
  return rows;
}

/** A glyph that fills its cell, until `standOnBaseline` places it. */
export const unpackCell = (bytes: Uint8Array, size: GlyphSize): DotGlyph => ({
  advance: size.width,
  left: 0,
  top: 0,
  rows: unpackRows(bytes, size),
});

/** A font of whole cells states no baseline, so it is where a capital or a digit ends. */
export function standOnBaseline(
  cells: DotSource['glyphs'],
  height: number,
): Pick<DotSource, 'ascent' | 'descent' | 'glyphs'> {
  const feet = Array.from('HELFTAX0123456789', (character) =>
    (cells.get(character)?.rows ?? []).reduce((foot, row, y) => (row.includes('#') ? y + 1 : foot), 0),
  );
  const ascent = feet.find((foot) => foot > 0) ?? height - Math.floor(height / 8);
  const glyphs = new Map(Array.from(cells, ([character, cell]) => [character, { ...cell, top: ascent }]));
  return { ascent, descent: height - ascent, glyphs };
}
