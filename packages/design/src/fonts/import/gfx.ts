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

/** The character that the comment on each line of the glyph table names, as `U+0410` or `'А'`. */
function commentedCodes(text: string): (number | undefined)[] {
  const lines = text.matchAll(/\{(?:[ \t]*-?\w+[ \t]*,){5}[ \t]*-?\w+[ \t]*\}([^{\r\n]{0,200})/g);
  return Array.from(lines, ([, comment = '']) => {
    const digits = /\bU\+([\da-f]{4,6})\b/i.exec(comment)?.[1];
    // Up to FFH, a letter may be a byte of any code page.
    return digits ? parseInt(digits, 16) : /'([\u0100-\ufffc])'/.exec(comment)?.[1]?.charCodeAt(0);
  });
}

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
  const commented = charset ? [] : commentedCodes(text);
  const named = commented.length === last - first + 1 ? commented : [];
  let guessed = false;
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
    guessed ||= !charset && last <= 0xff && first + at > 0xa0 && named[at] === undefined;
    numbered.push([named[at] ?? first + at, { advance, left, top: -down, rows }]);
    [ascent, descent] = [Math.max(ascent, -down), Math.max(descent, height + down)];
  }
  const { glyphs, notes } = glyphsByCharacter(numbered, undefined, charset);
  if (guessed)
    notes.push(
      msg`The font names no character set: codes from A0H were taken as ISO 8859-1. If that is wrong, name the character set (--charset).`,
    );
  if (named.some((one, at) => one !== undefined && one !== first + at))
    notes.push(msg`The characters were taken from the comments in the glyph table.`);
  const fonts = code.match(/\bGFXfont\s+\w+\b[^={;]{0,200}=\s*\{/g)?.length ?? 1;
  if (fonts > 1) notes.push(msg`The file holds ${fonts} fonts, and the first was taken.`);
  return {
    format: FORMAT,
    name: title,
    ascent: ascent + descent > 0 ? ascent : (lineHeight ?? 1),
    descent,
    glyphs,
    notes,
  };
}
