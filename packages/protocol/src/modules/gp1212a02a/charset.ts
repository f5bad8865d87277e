import { standInFont } from '../../glyphs/index.ts';
import { createPicture, type Picture } from '../../picture.ts';
import {
  isLeadByte,
  shiftJisCharacter as characterOf,
  shiftJisCode as codeOf,
} from '../../text/shift-jis.ts';

export { characterOf, codeOf, isLeadByte };

/** 4-1-8. One-byte ANK and two-byte Shift-JIS codes. */
export const gp1212a02aCharset = { characterOf, codeOf };

/** The stand-in for a ROM glyph: one cell for a one-byte code, two for a two-byte code, blank if unassigned. */
export function romGlyph(fontId: string, code: number): Picture {
  const font = standInFont(fontId);
  const width = (font.glyph(' ')?.width ?? 0) * (code > 0xff ? 2 : 1);
  const character = characterOf(code);
  const glyph = character === undefined ? undefined : font.glyph(character);
  // 6x8 has half-width forms of a few two-byte characters, which are no part of the ROM.
  return glyph?.width === width ? glyph : createPicture(width, font.height);
}
