import { standInFont } from '../../glyphs/index.ts';
import { createPicture, type Picture } from '../../picture.ts';
import { isLeadByte, shiftJisCharacter, shiftJisCode } from '../../text/shift-jis.ts';

export { isLeadByte };

/** Table 24 departs from JIS X 0201, which has a solid bar and an overline here. */
const OWN_CHARACTERS = new Map([
  [0x7c, '¦'],
  [0x7e, '~'],
]);
const OWN_CODES = new Map([...OWN_CHARACTERS].map(([code, character]) => [character, code]));

/** Table 24. 8540H to 85DDH repeat JIS X 0201, without its space, in the left half of a full-width cell. */
function repeatedCharacter(code: number): string | undefined {
  if (code < 0x8540 || code > 0x85dd || code === 0x857f) return undefined;
  const index = code - (code < 0x857f ? 0x8540 : 0x8541);
  return shiftJisCharacter(index < 94 ? 0x21 + index : 0xa1 + index - 94);
}

export const characterOf = (code: number): string | undefined =>
  OWN_CHARACTERS.get(code) ?? repeatedCharacter(code) ?? shiftJisCharacter(code);

/** The repeats are never given, as their advance is only assumed. So `|` and `‾` have no code. */
export function codeOf(character: string): number | undefined {
  const code = shiftJisCode(character);
  return code !== undefined && OWN_CHARACTERS.has(code) ? undefined : (OWN_CODES.get(character) ?? code);
}

/** 4-1-8. One-byte ANK and two-byte Shift-JIS codes. @internal */
export const gp1212a02aCharset = { characterOf, codeOf };

/** The stand-in for a ROM glyph: one cell for a one-byte code, two for a two-byte code, blank if unassigned. */
export function romGlyph(fontId: string, code: number): Picture {
  const font = standInFont(fontId);
  const width = (font.glyph(' ')?.width ?? 0) * (code > 0xff ? 2 : 1);
  const character = characterOf(code);
  const glyph = character === undefined ? undefined : font.glyph(character);
  if (glyph && font.height > 8 && repeatedCharacter(code)) {
    const cell = createPicture(width, font.height);
    for (let y = 0; y < glyph.height; y++)
      cell.dots.set(glyph.dots.subarray(y * glyph.width, (y + 1) * glyph.width), y * width);
    return cell;
  }
  // 6x8 has half-width forms of a few two-byte characters, which are no part of the ROM.
  return glyph?.width === width ? glyph : createPicture(width, font.height);
}
