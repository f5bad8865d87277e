import { msg, type Words } from '@vfd-studio/protocol';
import { BYTE_LAYOUTS, ROWS_LAYOUT, type ByteLayout } from '../../../raster/byte-layout.ts';
import type { Size } from '../../../raster/raster.ts';

/** A pixel as 0xAARRGGBB. */
type Colour = number;

const colour = (red: number, green: number, blue: number, alpha = 255): Colour =>
  ((alpha << 24) | (red << 16) | (green << 8) | blue) >>> 0;
const grey = (level: number, alpha = 255): Colour => colour(level, level, level, alpha);
const widen = (value: number, most: number): number => Math.round(((value & most) * 255) / most);
const rgb565 = (value: number, alpha?: number): Colour =>
  colour(widen(value >> 11, 31), widen(value >> 5, 63), widen(value, 31), alpha);
const swapped = (value: number): number => ((value & 0xff) << 8) | ((value >> 8) & 0xff);
const opaque = (value: number): Colour => (value | 0xff000000) >>> 0;

/** A coding with a number for each pixel, in rows that start at a byte. Without `colourOf` the number indexes a palette. */
interface PixelCoding {
  readonly bits: number;
  readonly colourOf?: (value: number) => Colour;
}

const alphaOnly = (bits: number): PixelCoding => ({
  bits,
  colourOf: (value) => grey(255, widen(value, 2 ** bits - 1)),
});

/** Named as in LVGL 9, in lower case. */
const PIXEL_CODINGS = {
  i1: { bits: 1 },
  i2: { bits: 2 },
  i4: { bits: 4 },
  i8: { bits: 8 },
  a1: alphaOnly(1),
  a2: alphaOnly(2),
  a4: alphaOnly(4),
  a8: alphaOnly(8),
  l8: { bits: 8, colourOf: (value) => grey(value) },
  al88: { bits: 16, colourOf: (value) => grey(value & 0xff, value >> 8) },
  rgb332: {
    bits: 8,
    colourOf: (value) => colour(widen(value >> 5, 7), widen(value >> 2, 7), widen(value, 3)),
  },
  rgb565: { bits: 16, colourOf: (value) => rgb565(value) },
  'rgb565-swapped': { bits: 16, colourOf: (value) => rgb565(swapped(value)) },
  /** The colours, then a plane of alpha bytes. */
  rgb565a8: { bits: 16, colourOf: (value) => rgb565(value) },
  argb8565: { bits: 24, colourOf: (value) => rgb565(value, value >> 16) },
  'argb8565-swapped': { bits: 24, colourOf: (value) => rgb565(swapped(value), value >> 16) },
  rgb888: { bits: 24, colourOf: opaque },
  xrgb8888: { bits: 32, colourOf: opaque },
  argb8888: { bits: 32, colourOf: (value) => value },
  abgr8888: {
    bits: 32,
    colourOf: (value) => colour(value & 0xff, (value >> 8) & 0xff, (value >> 16) & 0xff, value >>> 24),
  },
} satisfies Record<string, PixelCoding>;

/**
 * How values stand for dots. With a bit a dot: `bits` pads the end of a line to a whole value, `low-bits` pads its
 * start, `unpadded` nothing, and `masked` follows each byte with its mask. `dots` is a value a dot, 0 for dark.
 */
export type Coding = 'bits' | 'low-bits' | 'unpadded' | 'masked' | 'dots' | keyof typeof PIXEL_CODINGS;

export const isPixelCoding = (name: string): name is keyof typeof PIXEL_CODINGS =>
  Object.hasOwn(PIXEL_CODINGS, name);
export const isBitCoding = (coding: Coding): boolean => coding !== 'dots' && !isPixelCoding(coding);

/** The byte layout counts only with a bit a dot. */
export interface ArrayLayout extends ByteLayout {
  readonly coding: Coding;
}

export interface ArrayShape {
  readonly size: Size;
  readonly layout: ArrayLayout;
}

export const layoutOf = (coding: Coding, change?: Partial<ByteLayout>): ArrayLayout => ({
  ...ROWS_LAYOUT,
  ...change,
  coding,
});
export const PAGES = { direction: 'vertical', firstBit: 'low' } as const;

interface Preset {
  readonly id: string;
  readonly label: Words;
  readonly layout: ArrayLayout;
}

const preset = (id: string, label: Words, layout: ArrayLayout): Preset => ({ id, label, layout });
const coded = (coding: Coding, label: Words = coding.toUpperCase()): Preset =>
  preset(coding, label, layoutOf(coding));

/** What a user can choose, which includes all that can be guessed. */
export const ARRAY_LAYOUTS: readonly Preset[] = [
  ...BYTE_LAYOUTS.map(({ id, label, layout }) => preset(id, label, layoutOf('bits', layout))),
  preset('pages-high', msg`Pages, high bit top`, layoutOf('bits', { direction: 'vertical' })),
  preset('columns-low', msg`Columns, low bit top`, layoutOf('bits', { ...PAGES, scan: 'columns' })),
  preset('strips', msg`Upright strips`, layoutOf('bits', { scan: 'columns' })),
  preset(
    'strips-low',
    msg`Upright strips, low bit left`,
    layoutOf('bits', { scan: 'columns', firstBit: 'low' }),
  ),
  coded('low-bits', msg`Rows in the low bits (HD44780)`),
  coded('unpadded', msg`Rows without padding`),
  preset('masked', msg`Pages with a mask (Arduboy)`, layoutOf('masked', PAGES)),
  coded('dots', msg`A value a dot`),
  coded('rgb565'),
  coded('rgb565-swapped', msg`${'RGB565'}, bytes swapped`),
  coded('argb8565'),
  coded('argb8565-swapped', msg`${'ARGB8565'}, bytes swapped`),
  coded('rgb888'),
  coded('xrgb8888'),
  coded('argb8888'),
];

/** The presets that are this layout, inverted or not. A module's own may equal a common one. */
export function presetsOf({ coding, direction, scan, firstBit }: ArrayLayout): Preset[] {
  return ARRAY_LAYOUTS.filter(
    ({ layout }) =>
      layout.coding === coding &&
      layout.direction === direction &&
      layout.scan === scan &&
      layout.firstBit === firstBit,
  );
}

interface Stored {
  readonly bytes: Uint8Array;
  readonly wordBytes: number;
  /** The bytes from one row of pixels to the next, where a descriptor gives them. */
  readonly stride?: number;
}

/** The values across and down, with a bit a dot. */
function wordGrid({ wordBytes }: Stored, { size: { width, height }, layout }: ArrayShape): [number, number] {
  const words = (dots: number): number => Math.ceil(dots / (8 * wordBytes));
  return layout.direction === 'horizontal' ? [words(width), height] : [width, words(height)];
}

const rowBytes = ({ stride = 0 }: Stored, width: number, { bits }: PixelCoding): number =>
  Math.max(stride, Math.ceil((width * bits) / 8));
const paletteBytes = ({ bits, colourOf }: PixelCoding): number => (colourOf ? 0 : 4 * 2 ** bits);

/** The bytes of one picture. */
export function pictureLength(array: Stored, shape: ArrayShape): number {
  const { width, height } = shape.size;
  const { coding } = shape.layout;
  const { wordBytes } = array;
  if (isPixelCoding(coding)) {
    const rows = rowBytes(array, width, PIXEL_CODINGS[coding]) * height;
    return paletteBytes(PIXEL_CODINGS[coding]) + (coding === 'rgb565a8' ? Math.ceil(rows * 1.5) : rows);
  }
  if (coding === 'dots') return width * height * wordBytes;
  if (coding === 'unpadded') return Math.ceil((width * height) / (8 * wordBytes)) * wordBytes;
  const [across, down] = wordGrid(array, shape);
  return across * down * wordBytes * (coding === 'masked' ? 2 : 1);
}

/** A pixel of the picture whose bytes begin at `start`. With a bit a dot, the padding lies just outside the picture. */
export type PixelReader = (start: number, x: number, y: number) => Colour;

const [WHITE, BLACK] = [grey(255), grey(0)];

function bitReader(array: Stored, shape: ArrayShape): PixelReader {
  const { bytes, wordBytes } = array;
  const { coding, direction, scan, firstBit, inverted } = shape.layout;
  const [across, down] = wordGrid(array, shape);
  const [wordBits, horizontal] = [8 * wordBytes, direction === 'horizontal'];
  const line = horizontal ? shape.size.width : shape.size.height;
  const lead = coding === 'low-bits' ? -line & (wordBits - 1) : 0;
  const step = wordBytes * (coding === 'masked' ? 2 : 1);
  return (start, x, y) => {
    const [along, other] = horizontal ? [x, y] : [y, x];
    const dot = coding === 'unpadded' ? other * line + along : along + lead;
    const band = Math.floor(dot / wordBits);
    const [column, row] = horizontal ? [band, y] : [x, band];
    const word = coding === 'unpadded' ? band : scan === 'rows' ? row * across + column : column * down + row;
    const bit = firstBit === 'high' ? wordBits - 1 - (dot % wordBits) : dot % wordBits;
    const [at, mask] = [start + word * step + (bit >> 3), 1 << (bit & 7)];
    if (coding === 'masked' && !((bytes[at + wordBytes] ?? 0) & mask)) return 0;
    return Boolean((bytes[at] ?? 0) & mask) !== inverted ? WHITE : BLACK;
  };
}

function numberAt(bytes: Uint8Array, at: number, length: number): number {
  let value = 0;
  for (let byte = length - 1; byte >= 0; byte--) value = value * 256 + (bytes[at + byte] ?? 0);
  return value;
}

export function largestValue({ bytes, wordBytes }: Stored): number {
  let largest = 0;
  for (let at = 0; at < bytes.length; at += wordBytes)
    largest = Math.max(largest, numberAt(bytes, at, wordBytes));
  return largest;
}

function colourReader(array: Stored, { width, height }: Size, name: keyof typeof PIXEL_CODINGS): PixelReader {
  const coding: PixelCoding = PIXEL_CODINGS[name];
  const { bytes } = array;
  const { bits, colourOf } = coding;
  const [stride, palette] = [rowBytes(array, width, coding), paletteBytes(coding)];
  return (start, x, y) => {
    const at = start + palette + y * stride + ((x * bits) >> 3);
    const value =
      bits < 8
        ? ((bytes[at] ?? 0) >> (8 - bits - ((x * bits) & 7))) % 2 ** bits
        : numberAt(bytes, at, bits / 8);
    if (name === 'rgb565a8') return rgb565(value, bytes[start + stride * height + y * (stride >> 1) + x]);
    return colourOf ? colourOf(value) : numberAt(bytes, start + 4 * value, 4);
  };
}

function dotReader(array: Stored, { width }: Size): PixelReader {
  const { bytes, wordBytes } = array;
  const largest = largestValue(array);
  const full = [1, 3, 15, 255].find((most) => largest <= most) ?? largest;
  return (start, x, y) =>
    grey(Math.round((255 * numberAt(bytes, start + (y * width + x) * wordBytes, wordBytes)) / full));
}

export function pixelReader(array: Stored, shape: ArrayShape): PixelReader {
  const { coding, inverted } = shape.layout;
  if (isBitCoding(coding)) return bitReader(array, shape);
  const read = isPixelCoding(coding) ? colourReader(array, shape.size, coding) : dotReader(array, shape.size);
  return inverted ? (start, x, y) => (read(start, x, y) ^ 0xffffff) >>> 0 : read;
}
