import type { Size } from '../../../raster/raster.ts';
import {
  isBitCoding,
  largestValue,
  layoutOf,
  pictureLength,
  pixelReader,
  presetsOf,
  type ArrayLayout,
  type ArrayShape,
  type Coding,
  type PixelReader,
} from './codings.ts';
import type { CArray } from './values.ts';

const BIT_LAYOUTS = (['rows', 'columns'] as const).flatMap((scan) =>
  (['horizontal', 'vertical'] as const).flatMap((direction) =>
    (['high', 'low'] as const).map((firstBit) => layoutOf('bits', { direction, scan, firstBit })),
  ),
);
/** By the bytes of a value. */
const VALUE_CODINGS: Record<number, readonly Coding[]> = {
  1: ['dots', 'rgb565', 'rgb565-swapped', 'rgb888'],
  2: ['rgb565', 'rgb565-swapped'],
  4: ['argb8888', 'xrgb8888'],
};
/** How much rougher a layout counts for being rare. */
const RARITY: Record<string, number> = {
  rows: 1,
  'low-bits': 1,
  rgb565: 1,
  dots: 1.1,
  xbm: 1.05,
  pages: 1.05,
};
const [RARE, HINTED] = [1.15, 0.85];
/** The middle of a large picture, and a few of many frames, are enough to judge by. */
const SAMPLE = { width: 128, height: 64, frames: 4 };

/** A pixel's lightness from 0 to 255, on a mid-grey ground so that black on transparent shows. */
function lightness(pixel: number): number {
  const level = (((pixel >> 16) & 0xff) + 2 * ((pixel >> 8) & 0xff) + (pixel & 0xff)) / 4;
  return Math.round(128 + ((level - 128) * (pixel >>> 24)) / 255);
}

/** Whether the bits that pad each line are all alike, as every converter leaves them. */
function hasCleanPadding({ wordBytes }: CArray, { size, layout }: ArrayShape, read: PixelReader): boolean {
  if (layout.coding !== 'bits' && layout.coding !== 'low-bits') return true;
  const horizontal = layout.direction === 'horizontal';
  const [line, lines] = horizontal ? [size.width, size.height] : [size.height, size.width];
  const seen = new Set<number>();
  for (let pad = 0; pad < (-line & (8 * wordBytes - 1)); pad++) {
    const along = layout.coding === 'bits' ? line + pad : -1 - pad;
    for (let other = 0; other < lines; other++)
      seen.add(horizontal ? read(0, along, other) : read(0, other, along));
  }
  return seen.size <= 1;
}

/**
 * How often neighbouring dots differ: values read the wrong way look like noise. A picture's two ends count against
 * its ground, since the wrong bit order turns a 16-dot icon inside out and makes it no rougher within.
 */
function judge(array: CArray, shape: ArrayShape): { roughness: number; dots?: string } {
  const [read, length] = [pixelReader(array, shape), pictureLength(array, shape)];
  const width = Math.min(shape.size.width, SAMPLE.width);
  const height = Math.min(shape.size.height, SAMPLE.height);
  const [left, top] = [(shape.size.width - width) >> 1, (shape.size.height - height) >> 1];
  const count = Math.floor(array.bytes.length / length);
  const frames = Math.min(count, SAMPLE.frames);
  const sampled: Uint8Array[] = [];
  let edges = 0;
  for (let frame = 0; frame < frames; frame++) {
    const start = Math.floor((frame * count) / frames) * length;
    const dots = new Uint8Array(width * height).map((_, dot) =>
      lightness(read(start, left + (dot % width), top + Math.floor(dot / width))),
    );
    const sides = dots.filter((_, dot) =>
      shape.layout.direction === 'horizontal'
        ? dot < width || dot >= dots.length - width
        : (dot + 1) % width < 2,
    );
    const ground = sides.sort()[(sides.length - 1) >> 1] ?? 0;
    const at = (x: number, y: number): number =>
      (x >= 0 && x < width ? dots[y * width + x] : undefined) ?? ground;
    const step = (a: number, b: number): number => Math.min(1, Math.abs(a - b) / 32);
    for (let y = 0; y <= height; y++)
      for (let x = 0; x <= width; x++) edges += step(at(x, y), at(x - 1, y)) + step(at(x, y), at(x, y - 1));
    sampled.push(dots);
  }
  const isFlat =
    !isBitCoding(shape.layout.coding) && sampled.every((dots) => dots.every((dot) => dot === dots[0]));
  const isWhole = frames === count && width === shape.size.width && height === shape.size.height;
  return {
    roughness: Number(isFlat || !hasCleanPadding(array, shape, read)) + edges / (2 * frames * width * height),
    dots: isWhole ? `${width} ${sampled.join(' ')}` : undefined,
  };
}

function layoutsOf(array: CArray): readonly ArrayLayout[] {
  if (array.layouts) return array.layouts;
  const codings: readonly Coding[] =
    largestValue(array) === 1 ? ['dots'] : (VALUE_CODINGS[array.wordBytes] ?? []);
  return [...BIT_LAYOUTS, layoutOf('low-bits'), ...codings.map((coding) => layoutOf(coding))];
}

/** Leaves out a layout that is another's twin at this size: in one band, rows and columns are the same order. */
function isDistinct({ wordBytes }: CArray, { size, layout }: ArrayShape): boolean {
  const line = layout.direction === 'horizontal' ? size.width : size.height;
  if (layout.coding === 'low-bits') return line < 8 * wordBytes;
  const twin = layout.direction === 'vertical' && layout.firstBit === 'high' ? 'rows' : 'columns';
  return line > 8 * wordBytes || layout.scan !== twin;
}

function sizesOf({ bytes, wordBytes }: CArray, { coding, direction }: ArrayLayout): Size[] {
  const [sizes, length] = [[] as Size[], bytes.length / wordBytes];
  const dotsAValue = isBitCoding(coding) ? 8 * wordBytes : 1;
  for (let along = Math.max(5, dotsAValue); along <= 512; along += dotsAValue) {
    const across = (length * dotsAValue) / along;
    if (!Number.isInteger(across) || across > 512 || across < Math.min(5, length)) continue;
    sizes.push(
      direction === 'horizontal' ? { width: along, height: across } : { width: across, height: along },
    );
  }
  return sizes;
}

/** The shapes that use every value. A single picture rules out several of the same kind. */
export function fittingShapes(array: CArray): ArrayShape[] {
  const { bytes, size, layouts } = array;
  const shapes = layoutsOf(array)
    .flatMap((layout) => (size ? [size] : sizesOf(array, layout)).map((each) => ({ size: each, layout })))
    .filter((shape) => (layouts ? true : isDistinct(array, shape)))
    .filter((shape) => bytes.length % pictureLength(array, shape) === 0);
  const isExact = (shape: ArrayShape): boolean => pictureLength(array, shape) === bytes.length;
  const ofBits = shapes.filter(({ layout }) => isBitCoding(layout.coding));
  const ofValues = shapes.filter((shape) => !ofBits.includes(shape));
  if (ofValues.length > 0 && largestValue(array) === 1) return ofValues;
  if (ofBits.some(isExact)) return shapes.filter(isExact);
  return layouts || array.wordBytes > 1 ? shapes : [...ofBits, ...ofValues.filter(isExact)];
}

/**
 * The different pictures that an array can be, within what its source says, the likeliest first. More than one means
 * that the first is a guess. Where nothing fits, the one shape that comes nearest to the source's word.
 */
export function arrayReadings(array: CArray): [ArrayShape, ...ArrayShape[]] {
  const fitting = fittingShapes(array);
  const weight = ({ layout }: ArrayShape): number => {
    const id = presetsOf(layout)[0]?.id ?? '';
    return array.hint && presetsOf(array.hint)[0]?.id === id ? HINTED : (RARITY[id] ?? RARE);
  };
  const judged = fitting
    .map((shape) => ({ shape, ...(fitting.length > 1 ? judge(array, shape) : { roughness: 0 }) }))
    .map((each) => ({ ...each, score: (each.roughness + 0.001) * weight(each.shape) }))
    .sort((a, b) => a.score - b.score);
  const [best, ...others] = judged
    .filter(({ dots }, at) => !dots || judged.findIndex((other) => other.dots === dots) === at)
    .map(({ shape }) => shape);
  const size = array.size ?? { width: 8, height: Math.min(array.bytes.length, 1024) };
  return [best ?? { size, layout: array.layouts?.[0] ?? layoutOf('bits') }, ...others];
}
