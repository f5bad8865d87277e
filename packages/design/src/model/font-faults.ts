import { msg, standInFonts, type Message } from '@vfd-studio/protocol';
import { rowsSize } from '../raster/raster.ts';
import { codeLabel } from './code-label.ts';
import { MAX_GLYPH, type Font } from './font-schema.ts';

/** What the schema cannot see to be wrong with a font. */
export function fontFault({ id, height, baseline, glyphs }: Font): Message | undefined {
  if (standInFonts.some((font) => font.id === id)) return msg`its id "${id}" is that of a built-in font`;
  if (baseline > height) return msg`its baseline, ${baseline}, lies below its ${height} rows`;
  for (const [character, glyph] of Object.entries(glyphs)) {
    const { width, height: rows } = rowsSize(glyph);
    if (rows !== height) return msg`the glyph ${codeLabel(character)} has a height of ${rows}, not ${height}`;
    if (width > MAX_GLYPH.width)
      return msg`the glyph ${codeLabel(character)} is wider than ${MAX_GLYPH.width} dots`;
  }
  return undefined;
}
