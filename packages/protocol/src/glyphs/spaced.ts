import { createPicture, type Picture } from '../picture.ts';
import { a00Character, a00Codes } from '../text/lcd-a00.ts';
import { enlarge } from './enlarge.ts';
import { fiveBySevenGlyph } from './five-by-seven.ts';
import { readSheet } from './sheet.ts';
import { MINI_SHEET } from './sheets/mini.ts';

/** Side by side, with a dark column after each and a dark row below. */
function spaced(...glyphs: Picture[]): Picture {
  const cell = createPicture(
    glyphs.reduce((sum, { width }) => sum + width + 1, 0),
    (glyphs[0]?.height ?? 0) + 1,
  );
  let left = 0;
  for (const { width, height, dots } of glyphs) {
    for (let y = 0; y < height; y++)
      cell.dots.set(dots.subarray(y * width, (y + 1) * width), y * cell.width + left);
    left += width + 1;
  }
  return cell;
}

/** The 5x7 font at `scale`. Full-width katakana are drawn as an LCD's ROM spells them: a voiced one takes two cells. */
export function spacedGlyph(character: string, scale: 1 | 2): Picture | undefined {
  const own = fiveBySevenGlyph(character, 5, 7);
  const parts = own
    ? [own]
    : a00Codes(character)?.flatMap((code) => fiveBySevenGlyph(a00Character(code) ?? ' ', 5, 7) ?? []);
  return parts && spaced(...parts.map((part) => enlarge(part, 5 * scale, 7 * scale)));
}

let miniGlyphs: Map<string, Picture> | undefined;

/** The mini font has capitals only, which also stand for the small letters. */
export function miniGlyph(character: string): Picture | undefined {
  if (character === ' ' || character === '\u00a0') return spaced(createPicture(2, 5));
  miniGlyphs ??= readSheet(MINI_SHEET);
  const glyph = miniGlyphs.get(/^[a-z]$/.test(character) ? character.toUpperCase() : character);
  return glyph && spaced(glyph);
}
