import { createPicture, type Picture } from '../picture.ts';
import { readSheet } from './sheet.ts';
import { ASCII_SHEET } from './sheets/ascii.ts';
import { KATAKANA_SHEET } from './sheets/katakana.ts';
import { LATIN_1_SHEET } from './sheets/latin-1.ts';
import { SYMBOL_SHEET } from './sheets/symbols.ts';

let glyphs: Map<string, Picture> | undefined;

/** A 5x7 glyph in the top left corner of a cell at least that large. */
export function fiveBySevenGlyph(character: string, width: number, height: number): Picture | undefined {
  const cell = createPicture(width, height);
  if (character === ' ' || character === '\u00a0') return cell;
  glyphs ??= readSheet([ASCII_SHEET, KATAKANA_SHEET, LATIN_1_SHEET, SYMBOL_SHEET].join(''));
  const glyph = glyphs.get(character);
  if (!glyph) return undefined;
  for (let y = 0; y < glyph.height; y++) {
    cell.dots.set(glyph.dots.subarray(y * glyph.width, (y + 1) * glyph.width), y * width);
  }
  return cell;
}
