import { type Message, modules, msg, VfdError, type ModuleSpec, type Words } from '@vfd-studio/protocol';
import { CLEAR, createRaster, DARK, LIT, type Raster, type Size } from './raster.ts';

/** How one-bit dots lie in bytes. A row or a column that does not fill its last byte is padded. */
export interface ByteLayout {
  /** A byte's eight dots lie side by side, or one under the other. */
  readonly direction: 'horizontal' | 'vertical';
  /** The next byte is the one to the right (`rows`), or the one below (`columns`). */
  readonly scan: 'rows' | 'columns';
  /** The bit that holds the left or top dot. */
  readonly firstBit: 'high' | 'low';
  /** A set bit is a dark dot. */
  readonly inverted: boolean;
}

export interface ByteLayoutPreset {
  readonly id: string;
  readonly label: Words;
  readonly layout: ByteLayout;
}

export const ROWS_LAYOUT: ByteLayout = {
  direction: 'horizontal',
  scan: 'rows',
  firstBit: 'high',
  inverted: false,
};
export const XBM_LAYOUT: ByteLayout = { ...ROWS_LAYOUT, firstBit: 'low' };
const COLUMNS_LAYOUT: ByteLayout = { ...ROWS_LAYOUT, direction: 'vertical', scan: 'columns' };

/** The order in which the module itself takes a picture's bytes. A character module takes none, and gets rows. */
export function moduleByteLayout({ pictureBytes }: ModuleSpec): ByteLayout {
  return { ...ROWS_LAYOUT, ...pictureBytes };
}

/** The common layouts, then each module's own under the module's id. */
export const BYTE_LAYOUTS: readonly ByteLayoutPreset[] = [
  { id: 'rows', label: msg`Rows (Adafruit GFX)`, layout: ROWS_LAYOUT },
  { id: 'xbm', label: msg`Rows, low bit left (XBM)`, layout: XBM_LAYOUT },
  { id: 'columns', label: msg`Columns`, layout: COLUMNS_LAYOUT },
  { id: 'pages', label: msg`Pages (SSD1306)`, layout: { ...COLUMNS_LAYOUT, scan: 'rows', firstBit: 'low' } },
  ...modules
    .filter(({ spec }) => spec.pictureBytes)
    .map(({ spec }) => ({ id: spec.id, label: spec.model, layout: moduleByteLayout(spec) })),
];

/** For a comment above an array, such as "horizontal bytes, row after row, high bit left". */
export function describeByteLayout({ direction, scan, firstBit, inverted }: ByteLayout): Message {
  const order = scan === 'rows' ? msg`row after row` : msg`column after column`;
  const bit = firstBit === 'high' ? msg`high bit` : msg`low bit`;
  const layout =
    direction === 'horizontal'
      ? msg`horizontal bytes, ${order}, ${bit} left`
      : msg`vertical bytes, ${order}, ${bit} top`;
  return inverted ? msg`${layout}, inverted` : layout;
}

/** The picture's size in bytes, across and down. */
function byteGrid({ width, height }: Size, { direction }: ByteLayout): Size {
  return direction === 'horizontal'
    ? { width: Math.ceil(width / 8), height }
    : { width, height: Math.ceil(height / 8) };
}

function packedLength(size: Size, layout: ByteLayout): number {
  const { width, height } = byteGrid(size, layout);
  return width * height;
}

function forEachDot(
  size: Size,
  layout: ByteLayout,
  visit: (dot: number, byte: number, mask: number) => void,
): void {
  const grid = byteGrid(size, layout);
  const horizontal = layout.direction === 'horizontal';
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      const column = horizontal ? x >> 3 : x;
      const row = horizontal ? y : y >> 3;
      const place = (horizontal ? x : y) & 7;
      const byte = layout.scan === 'rows' ? row * grid.width + column : column * grid.height + row;
      visit(y * size.width + x, byte, layout.firstBit === 'high' ? 0x80 >> place : 1 << place);
    }
  }
}

/** A dot counts as lit from the level `litFrom` up, by default half brightness. Padding bits are 0. */
export function packDots(raster: Raster, layout: ByteLayout, litFrom: number = LIT / 2): Uint8Array {
  const bytes = new Uint8Array(packedLength(raster, layout));
  forEachDot(raster, layout, (dot, byte, mask) => {
    const ink = raster.inks[dot] ?? CLEAR;
    if ((ink !== CLEAR && ink >= litFrom) !== layout.inverted) bytes[byte] = (bytes[byte] ?? 0) | mask;
  });
  return bytes;
}

/** Dots that are `LIT` or `DARK`. Bytes beyond the picture are ignored. */
export function unpackDots(bytes: Uint8Array, size: Size, layout: ByteLayout): Raster {
  const needed = packedLength(size, layout);
  if (bytes.length < needed) {
    const message = msg`There are ${bytes.length} bytes, where ${size.width}x${size.height} dots need ${needed}.`;
    throw new VfdError('input', message, msg`Check the size and the byte layout.`);
  }
  const raster = createRaster(size.width, size.height, DARK);
  forEachDot(size, layout, (dot, byte, mask) => {
    if ((((bytes[byte] ?? 0) & mask) !== 0) !== layout.inverted) raster.inks[dot] = LIT;
  });
  return raster;
}
