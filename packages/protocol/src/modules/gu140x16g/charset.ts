import { standInFont } from '../../glyphs/index.ts';
import type { Charset } from '../../module.ts';
import { createPicture, type Picture } from '../../picture.ts';
import { a00Character, a00Code } from '../../text/lcd-a00.ts';

const INTERNATIONAL = '-international';
/** A serial link takes FEH and FFH for reads, and a los-panel bridge takes FDH. */
const LAST_SAFE_CODE = 0xfc;
/** Places in the international font where the datasheet's table does not show Latin-1. */
const UNKNOWN_LATIN = [0xa4, 0xa5, 0xad];

const isLatin = (code: number): boolean => code > 0xa0 && code <= 0xff && !UNKNOWN_LATIN.includes(code);

function characterOf(code: number, fontId: string): string | undefined {
  if (fontId === 'mini') return code >= 0x20 && code < 0x60 ? String.fromCharCode(code) : undefined;
  if (code < 0x80 || !fontId.endsWith(INTERNATIONAL)) return a00Character(code);
  return isLatin(code) ? String.fromCharCode(code) : undefined;
}

function anyCodeOf(character: string, fontId: string): number | undefined {
  if (fontId === 'mini')
    return /^[ -_a-z]$/.test(character) ? character.toUpperCase().charCodeAt(0) : undefined;
  const code = a00Code(character);
  if (!fontId.endsWith(INTERNATIONAL) || (code !== undefined && code < 0x80)) return code;
  return character.length === 1 && isLatin(character.charCodeAt(0)) ? character.charCodeAt(0) : undefined;
}

/** A font is `mini`, `5x7` or `10x14`. The last two, followed by `-international`, have Latin-1 for katakana. */
export const charset: Charset = {
  characterOf,
  codeOf(character, fontId) {
    const code = anyCodeOf(character, fontId);
    return code !== undefined && code <= LAST_SAFE_CODE ? code : undefined;
  },
};

/** The stand-in for a ROM glyph, with one dot of spacing and the cursor's row. An unassigned code is blank. */
export function romGlyph(fontId: string, code: number): Picture {
  const font = standInFont(fontId.replace(INTERNATIONAL, ''));
  return font.glyph(characterOf(code, fontId) ?? ' ') ?? font.glyph(' ') ?? createPicture(1, font.height);
}
