import type { Picture } from '../picture.ts';
import { enlarge } from './enlarge.ts';
import { fiveBySevenGlyph } from './five-by-seven.ts';

/** A 5x7 glyph at twice the size, in a cell of 12x16. */
export function twelveBySixteenGlyph(character: string): Picture | undefined {
  const small = fiveBySevenGlyph(character, 6, 8);
  return small && enlarge(small, 12, 16);
}
