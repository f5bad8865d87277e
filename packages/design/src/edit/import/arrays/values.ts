import { msg, VfdError, type Words } from '@vfd-studio/protocol';
import type { Size } from '../../../raster/raster.ts';
import type { ArrayLayout } from './codings.ts';
import { integerLiteral, type Evaluate } from './constants.ts';

/** An array's values as a compiler would store them. */
export interface ArrayValues {
  /** Each value's low byte comes first. */
  readonly bytes: Uint8Array;
  /** The bytes of one value. */
  readonly wordBytes: number;
  /** The zeros that C adds to rows, and to an array, written shorter than declared. */
  readonly filled: number;
}

export interface Declared {
  readonly name: Words;
  /** The bytes of the element type, where the type tells. */
  readonly typeBytes?: number;
  /** Outermost first; undefined where left open. */
  readonly dimensions: readonly (number | undefined)[];
}

const TYPES = [
  [/\b(u?int64_t|u64|long\s+long)\b/, 8],
  [/\b(u?int32_t|u32|long)\b/, 4],
  [/\b(u?int16_t|u16|short|word)\b/, 2],
  [/\b(u?int8_t|u8|char|byte)\b/, 1],
] as const;

/** An `int` tells nothing: its size is the processor's. */
export const bytesOfType = (type: string): number | undefined =>
  TYPES.find(([names]) => names.test(type))?.[1];

/** Bytes kept in a wider type are bytes still, which shows in how they are written. */
function wordBytesOf(largest: number, writtenBits: number, typeBytes: number | undefined): number {
  const needed = largest > 0xffff ? 4 : largest > 0xff ? 2 : 1;
  if (typeBytes === 8 || (needed === 1 && writtenBits > 0 && writtenBits <= 8)) return 1;
  return typeBytes ?? Math.max(needed, writtenBits > 16 ? 4 : writtenBits > 8 ? 2 : 1);
}

/** Reads what stands between an array's braces. A 64-bit value becomes eight bytes. `room` limits the zeros added. */
export function readValues(body: string, declared: Declared, evaluate: Evaluate, room: number): ArrayValues {
  const { name, typeBytes, dimensions } = declared;
  const values: number[] = [];
  const starts: number[] = [];
  let [filled, largest, writtenBits] = [0, 0, 0];
  const perValue = typeBytes === 8 ? 8 : 1;

  function fillFrom(start: number, depth: number): void {
    if (depth >= dimensions.length) return;
    const length = dimensions.slice(depth).reduce<number>((all, each) => all * (each ?? 0), perValue);
    const missing = Math.max(0, start + length - values.length);
    filled += missing / perValue;
    if (filled * (typeBytes ?? 4) > room) {
      const message = msg`${name} is declared far larger than it is written.`;
      throw new VfdError('input', message, msg`Copy the whole array.`);
    }
    for (let count = 0; count < missing; count++) values.push(0);
  }

  function add(word: string): void {
    const literal = integerLiteral(word);
    const value = Number(literal ?? evaluate(word));
    if (!(value <= 2 ** (8 * (typeBytes ?? 4)) - 1)) {
      const [place, shown] = [values.length / perValue - filled + 1, word.slice(0, 20)];
      const message =
        (typeBytes ?? 1) === 1
          ? msg`Value ${place} of ${name}, "${shown}", is not a byte.`
          : msg`Value ${place} of ${name}, "${shown}", is not a number of its type.`;
      throw new VfdError('input', message, msg`Use an array of whole numbers that fit its type.`);
    }
    if (typeBytes === 8) {
      const wide = BigInt(literal ?? value);
      for (let shift = 0n; shift < 64n; shift += 8n) values.push(Number((wide >> shift) & 0xffn));
      return;
    }
    const digitBits = literal?.[1] === 'x' ? 4 : literal?.[1] === 'b' ? 1 : 0;
    writtenBits = Math.max(writtenBits, digitBits * ((literal?.length ?? 2) - 2));
    largest = Math.max(largest, value);
    values.push(value);
  }

  for (const word of body.match(/[{}]|[^\s,{}[\];]+/g) ?? []) {
    if (word === '{') starts.push(values.length);
    else if (word !== '}') add(word);
    else if (starts.length > 0) fillFrom(starts.pop() ?? 0, starts.length + 1);
  }
  if (values.length > 0) fillFrom(0, 0);

  const wordBytes = wordBytesOf(largest, writtenBits, typeBytes);
  const bytes = new Uint8Array(values.length * wordBytes);
  for (let at = 0; at < bytes.length; at++)
    bytes[at] = (values[Math.floor(at / wordBytes)] ?? 0) >>> (8 * (at % wordBytes));
  return { bytes, wordBytes, filled };
}

/** An array of numbers in C source, with what the source says of its shape. */
export interface CArray extends ArrayValues {
  readonly name: string;
  readonly size?: Size;
  /** The size fits, but nothing ties it to this array. */
  readonly sizeIsGuessed?: boolean;
  /** Those that the source allows. Absent where it says nothing. */
  readonly layouts?: readonly ArrayLayout[];
  /** The layout that the source makes likely. */
  readonly hint?: ArrayLayout;
  /** In an LVGL image: the bytes from one row to the next. */
  readonly stride?: number;
  /** In a header exported with greys: how many pictures add up to one frame. */
  readonly planes?: number;
  /** How many other arrays the source has, readable or not. */
  readonly others: number;
}
