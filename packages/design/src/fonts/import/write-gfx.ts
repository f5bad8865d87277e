import { msg, VfdError, type Message } from '@vfd-studio/protocol';
import type { FontDesign } from '../library/generators.ts';
import { listCharacters } from './characters.ts';
import { glyphRowBytes, numberedGlyphs, unnumberedNotes } from './write-bdf.ts';

/** What a GFX header of the font lacks, and what the library cannot print from it. */
export function gfxNotes(font: FontDesign): Message[] {
  const glyphs = numberedGlyphs(font);
  const empty = glyphs.filter(({ width }) => width === 0).map(({ code }) => String.fromCodePoint(code));
  const high = glyphs.filter(({ code }) => code > 0xff).map(({ code }) => String.fromCodePoint(code));
  const notes = unnumberedNotes(font);
  if (empty.length > 0) notes.push(msg`Left out, as each has no width: ${listCharacters(empty)}`);
  if (high.length > 0) {
    const entries = (glyphs.at(-1)?.code ?? 0) - (glyphs[0]?.code ?? 0) + 1;
    notes.push(
      msg`Adafruit GFX itself prints codes up to U+00FF. These need a library that decodes UTF-8, and bring the table to ${entries} entries: ${listCharacters(high)}`,
    );
  }
  return notes;
}

/** The identifiers are made from `name`. */
export function writeGfx(font: FontDesign, name = font.name): string {
  const glyphs = new Map(numberedGlyphs(font).map((glyph) => [glyph.code, glyph]));
  const codes = [...glyphs.keys()];
  const [first = 32, last = 32] = [codes[0], codes.at(-1)];
  const lines: string[] = [];
  const table: string[] = [];
  let offset = 0;
  for (let code = first; code <= last; code++) {
    const { rows = [], width = 0 } = glyphs.get(code) ?? {};
    if (code > 0xffff || offset > 0xffff || width > 255)
      throw new VfdError(
        'input',
        msg`${font.name} does not fit a GFX header, which holds codes up to U+FFFF, widths up to 255 and 64 KB of dots.`,
        msg`Choose fewer characters, or write BDF.`,
      );
    const bytes = glyphRowBytes(rows.join(''));
    const comment = `/* U+${code.toString(16).toUpperCase().padStart(4, '0')} */`;
    table.push(
      `  { ${offset}, ${width}, ${rows.length}, ${width}, 0, ${width ? -font.baseline : 0} }, ${comment}`,
    );
    if (bytes.length > 0)
      lines.push(
        `  ${bytes.map((byte) => `0x${byte.toString(16).padStart(2, '0')}`).join(', ')}, ${comment}`,
      );
    offset += bytes.length;
  }
  const identifier = `Font_${name.replace(/[^A-Za-z\d]+/g, '_')}`;
  return `/* A font for Adafruit GFX, ${font.height} dots high. */
#include <stdint.h>

#ifdef ARDUINO
#include <Adafruit_GFX.h>
#elif !defined(_GFXFONT_H_)
#define _GFXFONT_H_
typedef struct { uint16_t bitmapOffset; uint8_t width, height, xAdvance; int8_t xOffset, yOffset; } GFXglyph;
typedef struct { uint8_t *bitmap; GFXglyph *glyph; uint16_t first, last; uint8_t yAdvance; } GFXfont;
#endif
#ifndef PROGMEM
#define PROGMEM
#endif

const uint8_t ${identifier}Bitmaps[] PROGMEM = {
${lines.join('\n') || '  0'}
};

const GFXglyph ${identifier}Glyphs[] PROGMEM = {
${table.join('\n')}
};

const GFXfont ${identifier} PROGMEM = {
  (uint8_t *)${identifier}Bitmaps, (GFXglyph *)${identifier}Glyphs, ${first}, ${last}, ${font.height}
};
`;
}
