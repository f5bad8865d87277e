import { msg } from '@vfd-studio/protocol';
import { unnumberedNotes } from '../../../fonts/import/write-bdf.ts';
import type { Font } from '../../../model/font-schema.ts';
import { describeByteLayout, packDots, type ByteLayout } from '../../../raster/byte-layout.ts';
import { cropRaster, LIT, rasterFromRows } from '../../../raster/raster.ts';
import type { Exported, Exporter } from '../exporter.ts';
import { chosenLayout, layoutOptions } from '../layout-options.ts';
import { chosenFont, chosenFontWords, fontOption } from '../options.ts';
import { byteLines, cComment, cHeader } from '../../../compile/source-text.ts';

const GLYPH_TYPE = `#ifndef VFD_GLYPH_DEFINED
#define VFD_GLYPH_DEFINED
typedef struct {
  uint32_t code;   /* Unicode, rising through a font's table */
  uint32_t offset; /* of its first byte in the font's dots */
  uint16_t width;  /* of its cell, which is also its advance */
} vfd_glyph;
#endif
`;

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
const hexCode = (code: number): string => code.toString(16).toUpperCase().padStart(4, '0');

/** `name` starts every identifier. */
function fontHeader(font: Font, layout: ByteLayout, name: string): Exported {
  const all = Object.keys(font.glyphs);
  const characters = all.filter((key) => [...key].length === 1).sort((a, b) => codeOf(a) - codeOf(b));
  const dots: string[] = [];
  const table: string[] = [];
  let offset = 0;
  for (const character of characters) {
    const glyph = rasterFromRows(font.glyphs[character] ?? []);
    const cell = cropRaster(glyph, { x: 0, y: 0, width: glyph.width, height: font.height });
    const bytes = packDots(cell, layout, LIT);
    const code = hexCode(codeOf(character));
    dots.push(`  ${cComment(`U+${code} ${character}`)}`, ...byteLines(bytes));
    table.push(`  { 0x${code}, ${offset}, ${glyph.width} },`);
    offset += bytes.length;
  }
  const macro = name.toUpperCase();
  const comments = [
    `The font "${font.name}", exported by VFD Studio.`,
    `Layout of each glyph: ${describeByteLayout(layout)}.`,
  ];
  // C has no empty arrays.
  const contents = cHeader(`${macro}_FONT_H`, comments, [
    GLYPH_TYPE,
    `#define ${macro}_CELL_ROWS ${font.height}`,
    `#define ${macro}_BASELINE ${font.baseline}`,
    `#define ${macro}_GLYPH_COUNT ${characters.length}`,
    `static const uint8_t ${name}_dots[] VFD_DATA = {`,
    ...dots,
    ...(offset === 0 ? ['  0x00,'] : []),
    '};',
    `static const vfd_glyph ${name}_glyphs[] VFD_DATA = {`,
    ...(table.length > 0 ? table : ['  { 0, 0, 0 },']),
    '};',
    '',
  ]);
  return { subject: font.name, contents, notes: unnumberedNotes(font) };
}

export const cFont: Exporter = {
  id: 'c-font',
  label: msg`C font header`,
  group: msg`Fonts`,
  description: msg`A font's dots, and a table of its glyphs by Unicode.`,
  extension: '.h',
  options: [fontOption, ...layoutOptions],
  write(project, values) {
    const font = chosenFont(project, values);
    return fontHeader(font, chosenLayout(project, values), `vfd_${chosenFontWords(project, values)}`);
  },
};
