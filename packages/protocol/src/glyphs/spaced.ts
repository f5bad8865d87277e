import { createPicture, type Picture } from '../picture.ts';
import { enlarge } from './enlarge.ts';
import { fiveBySevenGlyph } from './five-by-seven.ts';
import { readSheet } from './sheet.ts';
import { MINI_SHEET } from './sheets/mini.ts';

/** With a dark column to its right and a dark row below. */
function spaced({ width, height, dots }: Picture): Picture {
  const cell = createPicture(width + 1, height + 1);
  for (let y = 0; y < height; y++) cell.dots.set(dots.subarray(y * width, (y + 1) * width), y * cell.width);
  return cell;
}

export function tenByFourteenGlyph(character: string): Picture | undefined {
  const glyph = fiveBySevenGlyph(character, 5, 7);
  return glyph && spaced(enlarge(glyph, 10, 14));
}

let miniGlyphs: Map<string, Picture> | undefined;

/** The mini font has capitals only, which also stand for the small letters. */
export function miniGlyph(character: string): Picture | undefined {
  if (character === ' ' || character === '\u00a0') return spaced(createPicture(2, 5));
  miniGlyphs ??= readSheet(MINI_SHEET);
  const glyph = miniGlyphs.get(/^[a-z]$/.test(character) ? character.toUpperCase() : character);
  return glyph && spaced(glyph);
}
