import type { Picture } from '../picture.ts';
import { shiftJisCharacter, shiftJisCode } from '../text/shift-jis.ts';
import { enlarge } from './enlarge.ts';
import { fiveBySevenGlyph } from './five-by-seven.ts';
import { LARGE_GLYPHS } from './large-glyphs.generated.ts';
import { unpackGlyph } from './packed-glyphs.ts';
import { readSheet } from './sheet.ts';
import { EIGHT_BY_SIXTEEN_SHEET } from './sheets/eight-by-sixteen.ts';

const REDRAWN = readSheet(EIGHT_BY_SIXTEEN_SHEET);

/** A square cell for a character with a two-byte Shift-JIS code, and half of that for any other. */
export function largeGlyph(character: string, height: number): Picture | undefined {
  const redrawn = REDRAWN.get(character);
  if (redrawn?.height === height) return redrawn;
  const code = shiftJisCode(character) ?? 0;
  const width = code > 0xff ? height : height / 2;
  const glyphs = LARGE_GLYPHS.find((set) => set.width === width && set.height === height);
  // Both spellings of a sign share one glyph.
  const glyph = glyphs && unpackGlyph(glyphs, shiftJisCharacter(code) ?? character);
  if (glyph) return glyph;
  // Text keeps all its characters when it is made larger. A block fills the cell, so that bars join.
  const small = fiveBySevenGlyph(character, 6, 8);
  if (character === '█') small?.dots.fill(255);
  return small && enlarge(small, width, height);
}
