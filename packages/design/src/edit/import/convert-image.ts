import { type Message, msg } from '@vfd-studio/protocol';
import { DEFAULT_FRAME_MS } from '../../model/create.ts';
import { rasterToRows, type Raster, type Rect, type Rows, type Size } from '../../raster/raster.ts';
import type { SourceImage } from '../../raster/source-image.ts';
import { dither, type Dithering } from './dither.ts';
import { clampCrop, fitPicture, type Fit } from './fit.ts';
import { sampleFrame, type Samples } from './sample.ts';
import { isDarkOnTransparent } from './survey.ts';
import { aroundThreshold, PLAIN_TONE, toneCurve, type Tone } from './tone.ts';

/** Which pixels are used, and the area in dots that they are fitted to. */
export interface Fitting extends Size {
  readonly crop?: Rect;
  readonly fit?: Fit;
  /** A dot's height over its width, for a scaled picture to keep its shape on the glass. */
  readonly aspect?: number;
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

function place({ width, height }: Size, fitting: Fitting): { from: Rect; size: Size } {
  const crop = clampCrop(fitting.crop ?? { x: 0, y: 0, width, height }, { width, height });
  return fitPicture(crop, fitting, fitting.fit ?? 'shrink', fitting.aspect);
}

const litByShape = (source: SourceImage, { invert }: Shading): boolean =>
  !invert && isDarkOnTransparent(source);

/** The slow half of a conversion, which a live result keeps while only the shading changes. */
export function sampleImage(source: SourceImage, frameIndex: number, fitting: Fitting): Samples {
  const { from, size } = place(source, fitting);
  return sampleFrame(source.frames[frameIndex]?.rgba ?? new Uint8Array(), source.width, from, size);
}

export function shadeSamples(source: SourceImage, samples: Samples, shading: Shading): Raster {
  const tone = {
    ...PLAIN_TONE,
    ...Object.fromEntries(Object.entries(shading).filter(([, set]) => set !== undefined)),
  };
  const curve = toneCurve(tone);
  const byShape = litByShape(source, shading);
  const light = samples.light.map((own, dot) =>
    aroundThreshold(curve(byShape ? 1 : own) * (samples.cover[dot] ?? 0), tone.threshold),
  );
  return dither({ ...samples, light }, shading.levels, shading.dither ?? 'none');
}

export function convertFrame(source: SourceImage, frameIndex: number, options: ConvertOptions): Rows {
  return rasterToRows(shadeSamples(source, sampleImage(source, frameIndex, options), options));
}

export function conversionNotes(source: SourceImage, options: ConvertOptions): Message[] {
  const notes: Message[] = [];
  const { from, size } = place(source, options);
  if (size.width < from.width || size.height < from.height) {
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
