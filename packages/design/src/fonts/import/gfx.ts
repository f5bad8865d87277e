// Adafruit GFX: a byte array of all glyphs' dots, a GFXglyph table, and a GFXfont with the first and last code.
import { msg, VfdError } from '@vfd-studio/protocol';
import type { FontDesign } from '../library/generators.ts';
import { checkFontDots, checkFontText } from './limits.ts';
import { damagedFont, dotsOfBits, isCharacterCode, type DotGlyph, type DotSource } from './source.ts';
import { glyphRowBytes, numberedGlyphs } from './write-bdf.ts';

const FORMAT = 'Adafruit GFX';

export const isGfx = (text: string): boolean => /\bGFXglyph\s+\w+\s*\[/.test(text);

const numbersIn = (list: string): number[] =>
  Array.from(
    list.matchAll(/(?<!\w)(?:(-)\s*)?(0x[\da-f]+|0b[01]+|\d+)|'\\?(.)'/gi),
    ([, sign, digits, letter]) => (letter ? letter.charCodeAt(0) : Number(digits) * (sign ? -1 : 1)),
  );

/** Of several fonts in a file, the first. Glyphs behind a preprocessor condition are all read. */
export function readGfx(name: string, text: string): DotSource {
  checkFontText(name, FORMAT, text);
  const code = text.replace(/\/\*[^]*?(?:\*\/|(?![^]))|\/\/.*|^[ \t]*#.*/gm, '');
  const [, title, fields = ''] = /\bGFXfont\s+(\w+)\b[^={;]{0,200}=\s*\{([^}]{0,2000})\}/.exec(code) ?? [];
  const [dotsName, tableName, ...rest] = fields.split(',');
  const array = (reference = ''): number[] | undefined => {
    const identifier = /(\w+)\s*$/.exec(reference)?.[1];
    const list = new RegExp(`\\b${identifier}\\s*\\[[^=;]{0,200}=\\s*\\{([^;]*)\\}\\s*;`).exec(code)?.[1];
    return list === undefined ? undefined : numbersIn(list);
  };
  const [bytes, table] = [array(dotsName), array(tableName)];
  const [first, last, lineHeight] = numbersIn(rest.join());
  if (!bytes || !table || first === undefined || last === undefined)
    throw damagedFont(name, FORMAT, msg`its bitmaps, its glyph table or its GFXfont is missing`);
  if (table.length < (last - first + 1) * 6)
    throw damagedFont(name, FORMAT, msg`its glyph table is too short`);
  const bits = dotsOfBits(bytes.map((byte) => (byte & 0xff).toString(2).padStart(8, '0')).join(''));
  const glyphs = new Map<string, DotGlyph>();
  let [ascent, descent, dots] = [0, 0, 0];
  for (let at = 0; at <= last - first; at++) {
    const [offset = 0, width = 0, height = 0, advance = 0, left = 0, down = 0] = table.slice(
      at * 6,
      at * 6 + 6,
    );
    if (
      [width, height, advance, left + 128, down + 128].some((n) => n < 0 || n > 255) ||
      offset < 0 ||
      offset * 8 + width * height > bits.length
    )
      throw damagedFont(name, FORMAT, msg`glyph ${first + at} lies outside its bitmaps`);
    if ((advance === 0 && width === 0) || !isCharacterCode(first + at)) continue;
    // Glyphs may share their bytes, so a short file can describe any number of dots.
    dots += Math.max(width, 1) * height;
    checkFontDots(last - first + 1, dots);
    const rows = Array.from({ length: height }, (_, y) =>
      bits.slice(offset * 8 + y * width, offset * 8 + (y + 1) * width),
    );
    glyphs.set(String.fromCodePoint(first + at), { advance, left, top: -down, rows });
    [ascent, descent] = [Math.max(ascent, -down), Math.max(descent, height + down)];
  }
  return {
    format: FORMAT,
    name: title,
    ascent: ascent + descent > 0 ? ascent : (lineHeight ?? 1),
    descent,
    glyphs,
  };
}

export function writeGfx(font: FontDesign): string {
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
  const identifier = `Font_${font.name.replace(/[^A-Za-z\d]+/g, '_')}`;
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
