// Adafruit GFX: a byte array of all glyphs' dots, a GFXglyph table, and a GFXfont with the first and last code.
import { msg } from '@vfd-studio/protocol';
import { glyphsByCharacter } from './charsets.ts';
import { checkFontDots, checkFontText } from './limits.ts';
import { damagedFont, dotsOfBits, type DotGlyph, type DotSource } from './source.ts';

const FORMAT = 'Adafruit GFX';

export const isGfx = (text: string): boolean => /\bGFXglyph\s+\w+\s*\[/.test(text);

const numbersIn = (list: string): number[] =>
  Array.from(
    list.matchAll(/(?<!\w)(?:(-)\s*)?(0x[\da-f]+|0b[01]+|\d+)|'\\?(.)'/gi),
    ([, sign, digits, letter]) => (letter ? letter.charCodeAt(0) : Number(digits) * (sign ? -1 : 1)),
  );

/** Of several fonts in a file, the first. Glyphs behind a preprocessor condition are all read. */
export function readGfx(name: string, text: string, charset?: string): DotSource {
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
  const numbered: [number, DotGlyph][] = [];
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
    if (advance === 0 && width === 0) continue;
    // Glyphs may share their bytes, so a short file can describe any number of dots.
    dots += Math.max(width, 1) * height;
    checkFontDots(last - first + 1, dots);
    const rows = Array.from({ length: height }, (_, y) =>
      bits.slice(offset * 8 + y * width, offset * 8 + (y + 1) * width),
    );
    numbered.push([first + at, { advance, left, top: -down, rows }]);
    [ascent, descent] = [Math.max(ascent, -down), Math.max(descent, height + down)];
  }
  return {
    format: FORMAT,
    name: title,
    ascent: ascent + descent > 0 ? ascent : (lineHeight ?? 1),
    descent,
    ...glyphsByCharacter(numbered, undefined, charset),
  };
}
