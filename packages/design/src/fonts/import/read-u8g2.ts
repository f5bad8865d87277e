// u8g2: a header of 23 bytes, the glyphs of codes up to FFH, a jump table (from version 2.23), and the other glyphs.
// A glyph is its code, its length in bytes, and then fields of bits: its box, its advance, and runs of dots.
import { msg, type Words } from '@vfd-studio/protocol';
import { byteArraysIn, type CByteArray } from './c-byte-arrays.ts';
import { glyphsByCharacter } from './charsets.ts';
import { checkFontDots, checkFontText } from './limits.ts';
import { damagedFont, type DotGlyph, type DotSource } from './source.ts';

const FORMAT = 'u8g2';
const HEADER_BYTES = 23;

type Bytes = readonly number[];

interface StoredGlyph {
  readonly code: number;
  readonly fields: Bytes;
}

const wordAt = (bytes: Bytes, at: number): number => (bytes[at] ?? NaN) * 256 + (bytes[at + 1] ?? NaN);

/** The glyphs from `start` on, and where the two bytes that close them end. Undefined if they never do. */
function chainAt(
  bytes: Bytes,
  start: number,
  codeBytes: 1 | 2,
): { glyphs: StoredGlyph[]; end: number } | undefined {
  const glyphs: StoredGlyph[] = [];
  for (let at = start; at + 2 <= bytes.length;) {
    const code = codeBytes === 1 ? (bytes[at] ?? 0) : wordAt(bytes, at);
    const length = bytes[at + codeBytes] ?? 0;
    if ((codeBytes === 1 ? length : code) === 0) return { glyphs, end: at + 2 };
    if (length <= codeBytes + 1) break;
    glyphs.push({ code, fields: bytes.slice(at + codeBytes + 1, at + length) });
    at += length;
  }
  return undefined;
}

/** The glyphs up to FFH, if the header is one that u8g2 can use and says truly where they end. */
function firstChain(bytes: Bytes): ReturnType<typeof chainAt> {
  if ((bytes[1] ?? 0) > 3 || bytes.slice(2, 9).some((bits) => bits > 8) || bytes.slice(6, 9).includes(0))
    return undefined;
  const chain = chainAt(bytes, HEADER_BYTES, 1);
  return chain?.end === HEADER_BYTES + wordAt(bytes, 21) ? chain : undefined;
}

/** 0 where there is none. A table starts with its own length, and its codes rise to FFFFH. */
function jumpTableLength(bytes: Bytes, start: number): number {
  const length = wordAt(bytes, start);
  for (let at = 2, last = 0; length % 4 === 0 && at < length; at += 4) {
    const code = wordAt(bytes, start + at);
    if (code === 0xffff) return length;
    if (!(code > last)) break;
    last = code;
  }
  return 0;
}

/** Undefined if its bits run out, or light dots below its box. */
function decodeGlyph(header: Bytes, fields: Bytes): DotGlyph | undefined {
  const [, , darkBits = 0, litBits = 0, widthBits = 0, heightBits = 0, ...signedBits] = header;
  let at = 0;
  // The lowest bit comes first.
  const take = (bits: number): number => {
    const pair = (fields[at >> 3] ?? 0) | ((fields[(at >> 3) + 1] ?? 0) << 8);
    const value = (pair >> (at & 7)) & ((1 << bits) - 1);
    at += bits;
    return value;
  };
  const [width, height] = [take(widthBits), take(heightBits)];
  const [left = 0, bottom = 0, advance = 0] = signedBits.map((bits) => take(bits) - (1 << (bits - 1)));
  let dots = '';
  while (dots.length < width * height && at <= fields.length * 8) {
    const run = '.'.repeat(take(darkBits)) + '#'.repeat(take(litBits));
    do dots += run;
    while (take(1));
  }
  if (at > fields.length * 8 || dots.includes('#', width * height)) return undefined;
  const rows = Array.from({ length: width && height }, (_, y) => dots.slice(y * width, (y + 1) * width));
  return { advance, left, top: bottom + height, rows };
}

/** Its declaration says so, or else its bytes do: other libraries take these fonts under names of their own. */
const isFont = ({ name, attributes, bytes }: CByteArray): boolean =>
  attributes.includes('U8G2_FONT_SECTION') ||
  name.startsWith('u8g2_font_') ||
  (bytes !== undefined && firstChain(bytes) !== undefined);

export function isU8g2(text: string): boolean {
  for (const array of byteArraysIn(text)) if (isFont(array)) return true;
  return false;
}

/** Of several fonts in a file, the first. */
export function readU8g2(name: string, text: string, charset?: string): DotSource {
  checkFontText(name, FORMAT, text);
  const damaged = (detail: Words): Error => damagedFont(name, FORMAT, detail);
  let [font, fonts]: [CByteArray | undefined, number] = [undefined, 0];
  for (const array of byteArraysIn(text)) if (isFont(array)) [font, fonts] = [font ?? array, fonts + 1];
  if (!font?.bytes) throw damaged(msg`its array is cut off, or holds something other than bytes`);
  const { bytes } = font;
  const low = firstChain(bytes);
  if (!low) throw damaged(msg`its header does not match its glyphs`);
  const high = chainAt(bytes, low.end + jumpTableLength(bytes, low.end), 2);
  if (!high || high.glyphs.some(({ code }) => code <= 0xff) || bytes.slice(high.end).some(Boolean))
    throw damaged(msg`its glyphs above U+00FF are cut off or out of step`);

  const stored = [...low.glyphs, ...high.glyphs];
  const header = bytes.slice(0, 9);
  let dots = 0;
  const numbered = stored.map(({ code, fields }) => {
    const glyph = decodeGlyph(header, fields);
    if (!glyph) throw damaged(msg`the dots of glyph ${code} do not fill its box`);
    dots += glyph.rows.length * (glyph.rows[0]?.length ?? 0);
    checkFontDots(stored.length, dots);
    return [code, glyph] as const;
  });
  const { glyphs, notes } = glyphsByCharacter(numbered, undefined, charset);
  if (fonts > 1)
    notes.push(
      msg`${name} holds ${fonts} fonts, and the first was read: ${font.name}. For another, copy its array into a file of its own.`,
    );
  // The header has one byte for the count.
  if (stored.length % 256 !== bytes[0])
    notes.push(
      msg`The header of ${font.name} counts other glyphs than the ${stored.length} that it holds, so some may be lost.`,
    );
  const descent = -(((bytes[12] ?? 0) << 24) >> 24);
  return {
    format: FORMAT,
    name: font.name.replace(/^u8g2_font_/, ''),
    ascent: Math.max(0, (bytes[10] ?? 0) - descent),
    descent: Math.max(0, descent),
    glyphs,
    notes,
  };
}
