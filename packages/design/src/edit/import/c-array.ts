import { msg, VfdError, type Words } from '@vfd-studio/protocol';
import { XBM_LAYOUT, type ByteLayout } from '../../raster/byte-layout.ts';
import type { Size } from '../../raster/raster.ts';
import { sizeInWords } from './sheet.ts';

/** An array of bytes in C source, with what the text around it says of its shape. */
export interface CArray {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly size?: Size;
  readonly layout: Partial<ByteLayout>;
  /** In a header exported with greys: how many pictures add up to one frame. */
  readonly planes?: number;
}

/** Room for the largest canvas, at six characters a byte. */
export const MAX_ARRAY_TEXT = 8 * 2 ** 20;
const MAX_ARRAYS = 10_000;

const DECLARATION = /\b(\w{1,200})\s*\[[^\]]{0,80}\][^=;{}]{0,200}=\s*\{/g;
const COMMENT_OR_STRING = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]|\\.){0,2000}"/g;
const NUMBER = /^(?:0x([\da-f]+)|0?b([01]+)|0([0-7]+)|(\d+))[ul]*$/i;
const RADIXES = [16, 2, 8, 10];

/** `head` is the start of a text, or of a file read a character a byte. */
export function looksLikeCArray(head: string): boolean {
  // Without its zero bytes and byte-order mark, UTF-16 reads like any other text. C2 A0 is a no-break space.
  const text = head
    .replaceAll('\0', '')
    .replaceAll('\xc2\xa0', ' ')
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|\ufeff)/, '');
  if (!/^\s*(\/[/*]|#\s*[a-z]{2}|[a-z_]+\w*[\s[])/i.test(text) || /^(P[1-6]\s|RIFF.{4}WEBP)/s.test(text))
    return false;
  return text.search(DECLARATION) >= 0;
}

function readNumbers(body: string, name: Words, most: number): number[] {
  return (body.match(/[^\s,{}[\];]+/g) ?? []).map((word, index) => {
    const digits = NUMBER.exec(word)?.slice(1) ?? [];
    const kind = digits.findIndex((group) => group !== undefined);
    const value = parseInt(digits[kind] ?? '', RADIXES[kind]);
    if (value <= most) return value;
    const message = msg`Value ${index + 1} of ${name}, "${word.slice(0, 20)}", is not a byte.`;
    throw new VfdError('input', message, msg`Use an array of numbers from 0 to 255, with one bit a dot.`);
  });
}

/** The value of `NAME_width`, or else of the last such constant in `nearby`. */
function constant(side: string, stem: string, code: string, nearby: string): number | undefined {
  const last = (prefix: string, text: string): string | undefined =>
    [...text.matchAll(new RegExp(`${prefix}${side}[ \\t]*[= \\t][ \\t(]*(0x[\\da-f]+|\\d+)`, 'gi'))].at(
      -1,
    )?.[1];
  return Number(last(`\\b${stem}_?`, code) ?? last('', nearby)) || undefined;
}

function layoutInWords(words: string): Partial<ByteLayout> {
  const [, bit, edge] = /\b(high|low) bit (left|top)/.exec(words) ?? [];
  const order = /\b(row|column)(?: after \1|s of \d)/.exec(words)?.[1];
  if (!bit) return {};
  return {
    direction: edge === 'left' ? 'horizontal' : 'vertical',
    firstBit: bit === 'high' ? 'high' : 'low',
    inverted: /bit (left|top), inverted/.test(words),
    ...(order && { scan: order === 'row' ? 'rows' : 'columns' }),
  };
}

/** X10 bitmaps have 16-bit words, low byte first, and pad each row to a word. */
function bytesOfWords(words: readonly number[], width: number): number[] {
  const stride = Math.ceil(width / 16) * 2;
  return words.flatMap((word) => [word & 0xff, word >> 8]).filter((_, at) => at % stride < width / 8);
}

function closingBrace(code: string, start: number, name: string): number {
  for (let at = start, depth = 1; at < code.length; at++) {
    if (code[at] === '{') depth++;
    else if (code[at] === '}' && --depth === 0) return at;
  }
  throw new VfdError(
    'input',
    msg`${name} is cut short: it has no closing brace.`,
    msg`Copy the whole array.`,
  );
}

/** Every array of bytes in C source or an XBM file. A bare list of numbers counts as one. */
export function parseCArrays(text: string): [CArray, ...CArray[]] {
  if (text.length > MAX_ARRAY_TEXT) {
    const message = msg`The text is too long: an array may have ${MAX_ARRAY_TEXT / 2 ** 20} MB.`;
    throw new VfdError('input', message, msg`Import the picture that it was made from.`);
  }
  // Code copied from a web page often has no-break spaces.
  const code = text.replaceAll('\xa0', ' ').replace(COMMENT_OR_STRING, (found) => ' '.repeat(found.length));
  const arrays: CArray[] = [];
  let [from, declarations, count] = [0, '', 0];
  // A header names its layout once, above its first array.
  let stated: Partial<ByteLayout> = {};
  let greys: Pick<CArray, 'planes'> = {};
  let refusal: VfdError | undefined;
  for (const { 0: opening, 1: name = '', index } of code.matchAll(DECLARATION)) {
    if (index < from) continue;
    if (++count > MAX_ARRAYS) {
      const message = msg`The text has more than ${MAX_ARRAYS} arrays.`;
      throw new VfdError('input', message, msg`Copy only the array that you need.`);
    }
    const start = index + opening.length;
    const end = closingBrace(code, start, name);
    const before = code.slice(from, index);
    // Some converters put their comment inside the braces.
    const words = text.slice(from, start) + (/^\s*\/\/.*/.exec(text.slice(start, start + 200))?.[0] ?? '');
    declarations = (declarations + before).slice(-20_000);
    from = end;
    const stem = name.replace(/_(bits|data|bitmap|bmp|frames)$/i, '');
    const [width, height] = ['width', 'height'].map((side) => constant(side, stem, declarations, before));
    stated = { ...stated, ...layoutInWords(words) };
    if (words.includes('A frame is four planes')) greys = { planes: 4 };
    // An exported scene's durations are no picture, however small they are.
    if (/_ms$/.test(name)) continue;
    const isXbm = width && height && name.endsWith('_bits') && !stated.direction;
    const isX10 = isXbm && /\bshort\s+$/.test(before.slice(-40));
    try {
      const values = readNumbers(code.slice(start, end), name, isX10 ? 0xffff : 0xff);
      const bytes = Uint8Array.from(isX10 ? bytesOfWords(values, width) : values);
      const size = width && height ? { width, height } : sizeInWords(words);
      if (bytes.length > 0) arrays.push({ name, bytes, size, layout: isXbm ? XBM_LAYOUT : stated, ...greys });
    } catch (error) {
      // A table of pointers or of delays often stands beside the pictures.
      if (!(error instanceof VfdError)) throw error;
      refusal ??= error;
    }
  }
  const [first, ...others] = arrays;
  if (first) return [first, ...others];
  if (refusal) throw refusal;
  const bytes = Uint8Array.from(from > 0 ? [] : readNumbers(code, msg`the list`, 0xff));
  if (bytes.length > 0) return [{ name: 'Array', bytes, size: sizeInWords(text), layout: {} }];
  throw new VfdError(
    'input',
    msg`The text holds no bytes.`,
    msg`Give an array such as { 0x18, 0x3c, 0x7e }.`,
  );
}
