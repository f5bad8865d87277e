import type { Size } from '../../../raster/raster.ts';
import { sizeInWords } from '../sheet.ts';
import { largestValue, layoutOf, PAGES, type ArrayLayout } from './codings.ts';
import { sizeOf, type Drawn } from './drawing-calls.ts';
import { fittingShapes } from './readings.ts';
import type { CArray, Declared } from './values.ts';

/** What a source says around one array. */
export interface Surroundings extends Declared {
  /** The comments that touch the declaration, above it or just inside its braces. */
  readonly comment: string;
  /** The code between the braces. */
  readonly body: string;
  /** Everything since the array before. */
  readonly before: string;
  readonly drawn?: Drawn;
  /** By constants named after the array. */
  readonly namedSize?: Size;
  /** By other constants above it, which may be the screen's. */
  readonly nearbySize?: Size;
  /** As a comment here or further up spells it out. */
  readonly spelled?: readonly ArrayLayout[];
  /** Of the source's other drawing calls. */
  readonly usual?: ArrayLayout;
}

const IMAGE2CPP = /', ?(\d{1,5}x\d{1,5})px/g;
const CHARACTER = { width: 5, height: 8 };

/** Reads the words of `describeByteLayout`. Without an order of bytes, both orders remain. */
export function layoutsInWords(words: string): ArrayLayout[] | undefined {
  const [, bit, edge] = /\b(high|low) bit (left|top)/.exec(words) ?? [];
  if (!bit) return undefined;
  const order = /\b(row|column)(?: after \1|s of \d)/.exec(words)?.[1];
  const direction = edge === 'left' ? 'horizontal' : 'vertical';
  const inverted = /bit (left|top), inverted/.test(words);
  return (['rows', 'columns'] as const)
    .filter((scan) => scan.startsWith(order ?? ''))
    .map((scan) =>
      layoutOf('bits', { direction, scan, firstBit: bit === 'high' ? 'high' : 'low', inverted }),
    );
}

function layoutsOf(array: CArray, around: Surroundings): readonly ArrayLayout[] | undefined {
  const { drawn, spelled, namedSize, nearbySize, typeBytes, comment } = around;
  const { layout } = drawn ?? {};
  // Libraries for colour screens have a `drawBitmap` too, which takes words.
  if (layout && !(layout.coding === 'bits' && array.wordBytes > 1))
    return layout.coding === 'rgb565' && typeBytes === 1 ? [layout, layoutOf('rgb565-swapped')] : [layout];
  if (spelled) return spelled;
  if (array.name.endsWith('_bits') && (namedSize ?? nearbySize))
    return [layoutOf('bits', { firstBit: 'low' })];
  if (/plus_?mask$/i.test(array.name)) return [layoutOf('masked', PAGES)];
  if (array.wordBytes === 4 && comment.includes('Piskel')) return [layoutOf('abgr8888')];
  return undefined;
}

/** Arduboy's sprites begin with their width and height. */
function withoutPrefix(array: CArray, { drawn, body }: Surroundings, stated: Size[]): CArray | undefined {
  const size = sizeOf(array.bytes[0], array.bytes[1]);
  if (!size || array.wordBytes > 1 || array.bytes.length < 3) return undefined;
  const rest = { ...array, bytes: array.bytes.subarray(2), size, hint: layoutOf('bits', PAGES) };
  if (drawn?.prefixed) return rest;
  if (stated.some((each) => fittingShapes({ ...array, size: each }).length > 0)) return undefined;
  if (fittingShapes(rest).length === 0) return undefined;
  const isRepeated = stated.some(({ width, height }) => width === size.width && height === size.height);
  const standsApart = /^\s*\d+\s*,\s*\d+\s*,\s*(0x|0?b)/i.test(body);
  if (isRepeated || standsApart || array.layouts?.[0]?.coding === 'masked') return rest;
  const isLikely = stated.length === 0 && size.width >= 4 && size.height >= 4;
  return isLikely ? { ...rest, sizeIsGuessed: true } : undefined;
}

/** Settles an array's size and layout as far as its source does, the strongest evidence first. */
export function weighEvidence(bare: CArray, around: Surroundings): CArray {
  const { comment, body, before, drawn, dimensions, namedSize, nearbySize, usual } = around;
  const converted = [...comment.matchAll(IMAGE2CPP)].at(-1)?.[1];
  const array = {
    ...bare,
    layouts: layoutsOf(bare, around),
    hint: usual ?? (converted ? layoutOf('bits') : undefined),
  };
  const [count, largest] = [array.bytes.length / array.wordBytes, largestValue(array)];
  const grid = sizeOf(
    dimensions.at(-1),
    dimensions.length > 1 ? (dimensions.at(-2) ?? rowsOf(around, count)) : 0,
  );
  const stated = [
    drawn?.size,
    sizeInWords(converted ?? ''),
    namedSize,
    ...comment.split('\n').slice(-20).reverse().map(sizeInWords),
    sizeInWords(array.name),
    largest === 1 ? grid : undefined,
  ].filter((size) => size !== undefined);
  const fits = (size: Size | undefined): boolean => fittingShapes({ ...array, size }).length > 0;

  const sprite = withoutPrefix(array, around, stated);
  if (sprite) return sprite;
  // A user character's eighth row is the cursor's, and is often left out.
  if (drawn?.layout?.coding === 'low-bits' && count < 8)
    return { ...array, size: { width: 5, height: count } };
  if (stated.length > 0) return { ...array, size: stated.find(fits) ?? stated[0] };

  const length = dimensions.at(-1) ?? count;
  const isCharacter = !array.layouts && length === 8 && largest < 32;
  if (isCharacter && /^[\s{]*0?b[01]{5}\b/i.test(body))
    return { ...array, size: CHARACTER, layouts: [layoutOf('low-bits')] };
  const wordBits = 8 * array.wordBytes;
  const guesses = [
    nearbySize,
    sizeInWords(before),
    isCharacter && largest > 1 && /0x/i.test(body) ? CHARACTER : undefined,
    (length === wordBits && /0x|b[01]/i.test(body)) || around.typeBytes === 8
      ? sizeOf(wordBits, wordBits)
      : undefined,
    array.wordBytes > 1 ? grid : undefined,
  ];
  const size = guesses.find((each) => each && fits(each));
  return size ? { ...array, size, sizeIsGuessed: true } : array;
}

/** The rows of a two-dimensional array that leaves their number open. */
function rowsOf({ dimensions }: Declared, count: number): number {
  return Math.floor(count / (dimensions.at(-1) ?? Infinity));
}
