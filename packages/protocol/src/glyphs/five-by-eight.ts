import { createPicture, type Picture } from '../picture.ts';
import { a00Character, a00Codes } from '../text/lcd-a00.ts';
import { fiveBySevenGlyph } from './five-by-seven.ts';

const WIDTH = 5;
const HEIGHT = 8;

/** A character of the A00 set is drawn as its codes are, so a voiced katakana is two cells wide. */
export function fiveByEightGlyph(character: string): Picture | undefined {
  const codes = a00Codes(character);
  if (!codes) return fiveBySevenGlyph(character, WIDTH, HEIGHT);
  const glyph = createPicture(WIDTH * codes.length, HEIGHT);
  if (character === '█') return { ...glyph, dots: glyph.dots.fill(255) };
  codes.forEach((code, index) => {
    fiveBySevenGlyph(a00Character(code) ?? ' ', WIDTH, HEIGHT)?.dots.forEach((dot, at) => {
      glyph.dots[Math.floor(at / WIDTH) * glyph.width + index * WIDTH + (at % WIDTH)] = dot;
    });
  });
  return glyph;
}
