import { msg, type Message } from '@vfd-studio/protocol';
import type { FontDesign } from '../library/generators.ts';
import { listCharacters } from './characters.ts';

/** Each row as whole bytes, the leftmost dot in the highest bit. */
export function glyphRowBytes(row: string): number[] {
  const bytes: number[] = [];
  for (let x = 0; x < row.length; x += 8) {
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) if (row.charAt(x + bit) === '#') byte |= 0x80 >> bit;
    bytes.push(byte);
  }
  return bytes;
}

/** In order of code point. A character of several code points has no number, and is left out. */
export function numberedGlyphs(font: FontDesign): { code: number; rows: readonly string[]; width: number }[] {
  return Object.entries(font.glyphs)
    .filter(([character]) => Array.from(character).length === 1)
    .map(([character, rows]) => ({ code: character.codePointAt(0) ?? 0, rows, width: rows[0]?.length ?? 0 }))
    .sort((a, b) => a.code - b.code);
}

/** Names what `numberedGlyphs` leaves out. */
export function unnumberedNotes(font: FontDesign): Message[] {
  const left = Object.keys(font.glyphs).filter((character) => Array.from(character).length > 1);
  return left.length > 0 ? [msg`Left out, as each is several code points: ${listCharacters(left)}`] : [];
}

const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => hex(byte, 2));

/** Glyph Bitmap Distribution Format 2.1, in Unicode. At 72 dpi a point is a dot. */
export function writeBdf(font: FontDesign): string {
  const { height } = font;
  const glyphs = numberedGlyphs(font);
  const ascent = Math.min(font.baseline, height);
  // The format is ASCII, and these marks delimit its names.
  const family = font.name.replace(/[^ -~]|["*,?-]/g, ' ').trim() || 'Untitled';
  const widest = glyphs.reduce((most, { width }) => Math.max(most, width), 1);
  const average = Math.round((10 * glyphs.reduce((sum, { width }) => sum + width, 0)) / (glyphs.length || 1));
  const spacing = font.width === undefined ? 'P' : 'C';
  const properties = [
    `FAMILY_NAME "${family}"`,
    `PIXEL_SIZE ${height}`,
    `SPACING "${spacing}"`,
    'CHARSET_REGISTRY "ISO10646"',
    'CHARSET_ENCODING "1"',
    `FONT_ASCENT ${ascent}`,
    `FONT_DESCENT ${height - ascent}`,
  ];
  return [
    'STARTFONT 2.1',
    `FONT -Misc-${family}-Medium-R-Normal--${height}-${height * 10}-72-72-${spacing}-${average}-ISO10646-1`,
    `SIZE ${height} 72 72`,
    `FONTBOUNDINGBOX ${widest} ${height} 0 ${ascent - height}`,
    `STARTPROPERTIES ${properties.length}`,
    ...properties,
    'ENDPROPERTIES',
    `CHARS ${glyphs.length}`,
    ...glyphs.map(({ code, rows, width }) =>
      [
        `STARTCHAR U+${hex(code, 4)}`,
        `ENCODING ${code}`,
        `SWIDTH ${Math.round((1000 * width) / height)} 0`,
        `DWIDTH ${width} 0`,
        `BBX ${width} ${width ? rows.length : 0} 0 ${ascent - rows.length}`,
        'BITMAP',
        ...(width ? rows : []).map((row) =>
          glyphRowBytes(row)
            .map((byte) => HEX_BYTES[byte])
            .join(''),
        ),
        'ENDCHAR',
      ].join('\n'),
    ),
    'ENDFONT',
    '',
  ].join('\n');
}
