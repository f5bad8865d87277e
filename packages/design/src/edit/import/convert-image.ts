import { msg, type Message } from '@vfd-studio/protocol';
import { DEFAULT_FRAME_MS } from '../../model/create.ts';
import { hashCel, MOST_ORIGINAL_PIXELS, packSamples, type Original } from '../../model/original.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Dithering } from '../../raster/dither.ts';
import { rasterToRows, type Raster, type Rect, type Rows, type Size } from '../../raster/raster.ts';
import { clamp } from '../../raster/rect.ts';
import { sampleFrame, type Samples } from '../../raster/sample.ts';
import { shade, type Shades } from '../../raster/shade.ts';
import type { SourceImage } from '../../raster/source-image.ts';
import { PLAIN_TONE, type Tone } from '../../raster/tone.ts';
import { enlargementOf } from './enlargement.ts';
import { clampCrop, fitPicture, type Fit } from './fit.ts';
import { isDarkOnTransparent } from './survey.ts';

/** Which pixels are used, and the area in dots that they are fitted to. */
export interface Fitting extends Size {
  readonly crop?: Rect;
  readonly fit?: Fit;
  /** A dot's height over its width, for a scaled picture to keep its shape on the glass. */
  readonly aspect?: number;
  /** How many times pixel art was enlarged, for a picture among others. By default its own pixels tell. */
  readonly enlargement?: number;
}

export interface Shading extends Partial<Tone> {
  readonly levels: 2 | 5;
  readonly dither?: Dithering;
}

export interface ConvertOptions extends Fitting, Shading {}

export interface ConvertedImage {
  readonly cels: Rows[];
  readonly frameDelays: number[];
  /** What was decided for the user, in words. */
  readonly notes: Message[];
}

/** The pixels a dot at which enlarged pixel art that is too large fits `area`; 1 where it is not that, or does not. */
function pixelsPerDot(source: SourceImage, crop: Rect, area: Fitting): number {
  if ((area.fit ?? 'shrink') !== 'shrink' || (crop.width <= area.width && crop.height <= area.height))
    return 1;
  const factor = area.enlargement ?? enlargementOf(source, crop);
  // A picture of the whole screen stays one, even if all that it shows is drawn in double dots.
  const screens = crop.width / area.width;
  if (Number.isInteger(screens) && crop.height === screens * area.height && factor % screens === 0)
    return screens;
  return crop.width <= factor * area.width && crop.height <= factor * area.height ? factor : 1;
}

function place(source: SourceImage, fitting: Fitting): { from: Rect; size: Size; factor: number } {
  const { width, height } = source;
  const crop = clampCrop(fitting.crop ?? { x: 0, y: 0, width, height }, { width, height });
  const factor = pixelsPerDot(source, crop, fitting);
  if (factor > 1)
    return { from: crop, size: { width: crop.width / factor, height: crop.height / factor }, factor };
  return { ...fitPicture(crop, fitting, fitting.fit ?? 'shrink', fitting.aspect), factor };
}

const litByShape = (source: SourceImage, { invert }: Shading): boolean =>
  !invert && isDarkOnTransparent(source);

/** The slow half of a conversion, which a live result keeps while only the shading changes. */
export function sampleImage(source: SourceImage, frameIndex: number, fitting: Fitting): Samples {
  const { from, size } = place(source, fitting);
  return sampleFrame(source.frames[frameIndex]?.rgba ?? new Uint8Array(), source.width, from, size);
}

function shadesOf(shading: Shading): Shades {
  const { levels, dither = 'none', invert = PLAIN_TONE.invert } = shading;
  const { brightness = PLAIN_TONE.brightness, contrast = PLAIN_TONE.contrast } = shading;
  const { gamma = PLAIN_TONE.gamma, threshold = PLAIN_TONE.threshold } = shading;
  return { levels, dither, brightness, contrast, gamma, threshold, invert };
}

export function shadeSamples(source: SourceImage, samples: Samples, shading: Shading): Raster {
  return shade(samples, shadesOf(shading), isDarkOnTransparent(source));
}

/** Of one frame of an original: eight times the dots of the largest screen. */
const MOST_FRAME_PIXELS = 2 ** 17;

/** What the drawing of these cels keeps of its source. Nothing if it would have to be coarser than the cels. */
export function originalOf(
  source: SourceImage,
  options: ConvertOptions,
  cels: readonly Rows[],
): Original | undefined {
  const { from, size, factor } = place(source, options);
  const least = { width: Math.min(from.width, size.width), height: Math.min(from.height, size.height) };
  const room = Math.min(MOST_FRAME_PIXELS, MOST_ORIGINAL_PIXELS / cels.length);
  const scale = Math.min(1 / factor, Math.sqrt(room / (from.width * from.height)));
  const side = (key: keyof Size): number => clamp(Math.floor(from[key] * scale), least[key], MAX_CANVAS[key]);
  const kept = { width: side('width'), height: side('height') };
  if (kept.width * kept.height * cels.length > MOST_ORIGINAL_PIXELS) return undefined;
  return {
    ...kept,
    celHashes: cels.map(hashCel),
    isDarkShape: isDarkOnTransparent(source),
    shading: shadesOf(options),
    pixels: packSamples(source.frames.map(({ rgba }) => sampleFrame(rgba, source.width, from, kept))),
  };
}

export function convertFrame(source: SourceImage, frameIndex: number, options: ConvertOptions): Rows {
  return rasterToRows(shadeSamples(source, sampleImage(source, frameIndex, options), options));
}

export function conversionNotes(source: SourceImage, options: ConvertOptions): Message[] {
  const notes = [...(source.notes ?? [])];
  const { from, size, factor } = place(source, options);
  if (factor > 1) {
    notes.push(
      msg`The picture is pixel art enlarged ${factor} times, so it came in at its own dots. Scale to fit (--fit contain) fills the screen instead.`,
    );
  } else if (size.width < from.width || size.height < from.height) {
    notes.push(msg`The picture was scaled down to ${size.width} × ${size.height} dots to fit.`);
  }
  if (litByShape(source, options))
    notes.push(msg`The picture is dark on a transparent ground, so its shape was lit.`);
  return notes;
}

export function frameDelaysOf({ frames }: SourceImage): number[] {
  return frames.map(({ delayMs }) => delayMs || DEFAULT_FRAME_MS);
}

/** Turns a picture into dots that fit `options`. Light is lit, and transparent stays transparent. */
export function convertImage(source: SourceImage, options: ConvertOptions): ConvertedImage {
  return {
    cels: source.frames.map((_, index) => convertFrame(source, index, options)),
    frameDelays: frameDelaysOf(source),
    notes: conversionNotes(source, options),
  };
}
