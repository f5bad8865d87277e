import { msg } from '@vfd-studio/protocol';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';
import { DITHERINGS } from '../raster/dither.ts';
import { rasterToRows, type Rows, type Size } from '../raster/raster.ts';
import { sampleFrame, type Samples } from '../raster/sample.ts';
import { shade, type Shades } from '../raster/shade.ts';
import { TONE_RANGES } from '../raster/tone.ts';
import { MAX_ITEMS, size } from './schema-parts.ts';

declare const atob: (base64: string) => string;
declare const btoa: (bytes: string) => string;

/** Of all its frames together. */
export const MOST_ORIGINAL_PIXELS = 2 ** 20;

const tone = (key: keyof typeof TONE_RANGES): z.ZodNumber =>
  z.number().min(TONE_RANGES[key].min).max(TONE_RANGES[key].max);

const fields = z.strictObject({
  ...size,
  /** For each frame, a hash of the cel that it last became. A cel with no hash here was changed by hand. */
  celHashes: z.array(z.int()).min(1).max(MAX_ITEMS),
  isDarkShape: z.boolean(),
  shading: z.strictObject({
    levels: z.literal([2, 5]),
    dither: z.enum(DITHERINGS),
    brightness: tone('brightness'),
    contrast: tone('contrast'),
    gamma: tone('gamma'),
    threshold: tone('threshold'),
    invert: z.boolean(),
  }),
  /** Frame by frame, a byte of light for each pixel and then a byte of cover for each: deflated, in base64. */
  pixels: z.string().max(3 * MOST_ORIGINAL_PIXELS),
});

/** The picture that a drawing was imported from, cropped and in greys, and how it was shaded. */
export type Original = z.output<typeof fields>;

let unpacked: { pixels: string; length: number; bytes: Uint8Array | undefined } | undefined;

/** Nothing if they are damaged. The last result is kept, as a drag asks for it at every step. */
function unpack({ width, height, celHashes, pixels }: Original): Uint8Array | undefined {
  const length = 2 * width * height * celHashes.length;
  if (!(length > 0 && length <= 2 * MOST_ORIGINAL_PIXELS)) return undefined;
  if (unpacked?.pixels === pixels && unpacked.length === length) return unpacked.bytes;
  let bytes: Uint8Array | undefined;
  try {
    // The buffer never grows, and its spare byte shows up data that is too long.
    bytes = inflateSync(strToU8(atob(pixels), true), { out: new Uint8Array(length + 1) });
  } catch {
    bytes = undefined;
  }
  unpacked = { pixels, length, bytes: bytes?.length === length ? bytes : undefined };
  return unpacked.bytes;
}

export const originalSchema = fields.refine(
  (original) => unpack(original) !== undefined,
  msg`the original of an imported picture is damaged`.text,
);

export function packSamples(frames: readonly Samples[]): string {
  const planes = frames.flatMap(({ light, cover }) => [light, cover]);
  const area = planes[0]?.length ?? 0;
  const bytes = new Uint8ClampedArray(planes.length * area);
  planes.forEach((plane, at) =>
    bytes.set(
      plane.map((part) => part * 255),
      at * area,
    ),
  );
  return btoa(strFromU8(deflateSync(new Uint8Array(bytes.buffer)), true));
}

const hashes = new WeakMap<Rows, number>();

/** FNV-1a. */
export function hashCel(cel: Rows): number {
  let hash = hashes.get(cel);
  if (hash !== undefined) return hash;
  hash = 0x811c9dc5;
  const dots = cel.join('/');
  for (let at = 0; at < dots.length; at++) hash = Math.imul(hash ^ dots.charCodeAt(at), 0x01000193);
  hashes.set(cel, hash);
  return hash;
}

/** The original's frame behind each cel, also after frames were moved or copied. Nothing if any cel was changed. */
export function framesBehind({ celHashes }: Original, cels: readonly Rows[]): number[] | undefined {
  const frames = cels
    .map(hashCel)
    .map((hash, at) => (celHashes[at] === hash ? at : celHashes.lastIndexOf(hash)));
  return frames.includes(-1) ? undefined : frames;
}

/** Makes these frames of the original into cels of a size. */
export function developOriginal(
  original: Original,
  frames: readonly number[],
  dots: Size,
  shading: Shades = original.shading,
): { original: Original; cels: Rows[] } {
  const { width, height, isDarkShape } = original;
  const [bytes, area] = [unpack(original) ?? [], width * height];
  const rgba = new Uint8Array(4 * area);
  const made = original.celHashes.map((_, frame) => {
    for (let pixel = 0, from = 2 * frame * area; pixel < area; pixel++, from++) {
      rgba[4 * pixel] = rgba[4 * pixel + 1] = rgba[4 * pixel + 2] = bytes[from] ?? 0;
      rgba[4 * pixel + 3] = bytes[from + area] ?? 0;
    }
    const samples = sampleFrame(rgba, width, { x: 0, y: 0, width, height }, dots);
    return rasterToRows(shade(samples, shading, isDarkShape));
  });
  return {
    original: { ...original, shading, celHashes: made.map(hashCel) },
    cels: frames.map((frame) => made[frame] ?? []),
  };
}
