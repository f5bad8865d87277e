import { msg, VfdError } from '@vfd-studio/protocol';
import {
  packDots,
  packedLength,
  ROWS_LAYOUT,
  unpackDots,
  type ByteLayout,
} from '../../raster/byte-layout.ts';
import { LIT, type Size } from '../../raster/raster.ts';
import type { SourceImage } from '../../raster/source-image.ts';
import type { CArray } from './c-array.ts';
import { checkFrameCount } from './sheet.ts';

export interface ArrayShape {
  readonly size: Size;
  readonly layout: ByteLayout;
}

/** The usual ones first, since the first wins a tie. */
const LAYOUTS = (['rows', 'columns'] as const).flatMap((scan) =>
  (['horizontal', 'vertical'] as const).flatMap((direction) =>
    (['high', 'low'] as const).map((firstBit): ByteLayout => ({
      direction,
      scan,
      firstBit,
      inverted: false,
    })),
  ),
);
/** Beyond this, trying every shape would keep the user waiting. */
const MAX_GUESSED_BYTES = 4096;
const MAX_ARRAY_DOTS = 8192 * 1024;

/** How often neighbouring dots differ. Bytes read the wrong way look like noise, or lose dots in the padding. */
function roughness(bytes: Uint8Array, { size, layout }: ArrayShape): number {
  const raster = unpackDots(bytes, size, layout);
  const { width, height, inks } = raster;
  const paddedWithZeros = packDots(raster, layout).every((byte, at) => byte === bytes[at]);
  const opposite = packDots(raster, { ...layout, inverted: !layout.inverted });
  const paddedWithOnes = opposite.every((byte, at) => (byte ^ 0xff) === bytes[at]);
  let edges = 0;
  for (let dot = 0; dot < inks.length; dot++) {
    if (dot % width > 0 && inks[dot] !== inks[dot - 1]) edges++;
    if (dot >= width && inks[dot] !== inks[dot - width]) edges++;
  }
  return (paddedWithZeros || paddedWithOnes ? 0 : 1) + edges / Math.max(1, 2 * inks.length - width - height);
}

function sizesOf(length: number, { direction }: ByteLayout): Size[] {
  const sizes: Size[] = [];
  for (let bands = 1; bands <= 64; bands++) {
    const [along, across] = [bands * 8, length / bands];
    if (!Number.isInteger(across) || across > 512 || across < Math.min(5, length)) continue;
    sizes.push(
      direction === 'horizontal' ? { width: along, height: across } : { width: across, height: along },
    );
  }
  return sizes;
}

/** Keeps to what the source says, and for the rest takes the reading that looks most like a picture. */
export function guessArrayShape({ bytes, size, layout: stated }: CArray): ArrayShape {
  const shapes = LAYOUTS.map((layout) => ({ ...layout, ...stated })).flatMap((layout) =>
    (size ? [size] : sizesOf(bytes.length, layout)).map((each) => ({ size: each, layout })),
  );
  const length = (shape: ArrayShape): number => packedLength(shape.size, shape.layout);
  const exact = shapes.filter((shape) => length(shape) === bytes.length);
  const fitting = exact.length > 0 ? exact : shapes.filter((shape) => bytes.length % length(shape) === 0);
  const scored = fitting.map((shape) => ({
    shape,
    score: length(shape) > MAX_GUESSED_BYTES ? 0 : roughness(bytes, shape),
  }));
  const fallback = { width: 8, height: Math.min(bytes.length, 1024) };
  const best = scored.sort((a, b) => a.score - b.score)[0];
  return best?.shape ?? { size: size ?? fallback, layout: { ...ROWS_LAYOUT, ...stated } };
}

/** Whether the source leaves nothing to guess, as an XBM file does. */
export function statesItsShape({ size, layout }: CArray): boolean {
  return Boolean(size && layout.direction && layout.scan && layout.firstBit);
}

export function wrongLength({ name, bytes }: CArray, size: Size): VfdError {
  const byRows = packedLength(size, ROWS_LAYOUT);
  const byColumns = packedLength(size, { ...ROWS_LAYOUT, direction: 'vertical' });
  const needs = byRows === byColumns ? byRows : msg`${byRows} by rows or ${byColumns} by columns`;
  return new VfdError(
    'input',
    msg`${name} has ${bytes.length} bytes, where ${size.width}x${size.height} dots need ${needs}.`,
    msg`Check the size and the byte layout, and that the whole array was copied.`,
  );
}

/** A lit dot is white. Bytes enough for several pictures make frames; `leftOver` counts those that make none. */
export function arrayToImage(
  array: CArray,
  { size, layout }: ArrayShape,
): { image: SourceImage; leftOver: number } {
  const length = packedLength(size, layout);
  const planes = array.planes && array.bytes.length % (length * array.planes) === 0 ? array.planes : 1;
  const count = Math.floor(array.bytes.length / (length * planes));
  if (count === 0) throw wrongLength(array, size);
  checkFrameCount(count);
  if (size.width * size.height * count > MAX_ARRAY_DOTS) {
    const message = msg`${array.name} is too large: an array may have ${MAX_ARRAY_DOTS} dots.`;
    throw new VfdError('input', message, msg`Import the picture that it was made from.`);
  }
  const frames = Array.from({ length: count }, (_, index) => {
    const litPlanes = new Uint8Array(size.width * size.height);
    for (let plane = index * planes; plane < (index + 1) * planes; plane++) {
      unpackDots(array.bytes.subarray(plane * length), size, layout).inks.forEach((ink, dot) => {
        if (ink === LIT) litPlanes[dot] = (litPlanes[dot] ?? 0) + 1;
      });
    }
    const rgba = new Uint8Array(litPlanes.length * 4).fill(255);
    litPlanes.forEach((lit, dot) => {
      rgba[dot * 4] = rgba[dot * 4 + 1] = rgba[dot * 4 + 2] = Math.round((255 * lit) / planes);
    });
    return { rgba };
  });
  return { image: { width: size.width, height: size.height, frames }, leftOver: array.bytes.length % length };
}
