import { DEFAULT_FRAME_MS } from '../project/create.ts';
import type { Rows } from '../project/schema.ts';
import { CLEAR, createRaster, LIT, rasterToRows, type Raster, type Size } from './raster.ts';
import type { SourceImage } from './source-image.ts';

export interface ConvertOptions extends Size {
  readonly levels: 2 | 5;
  readonly invert?: boolean;
}

export interface ConvertedImage {
  readonly cels: Rows[];
  readonly frameDelays: number[];
  /** What was decided for the user, in words. */
  readonly notes: string[];
}

/** Rec. 601 luma, in whole numbers so that a grey keeps its value. */
function luma(rgba: Uint8Array, at: number): number {
  return (299 * (rgba[at] ?? 0) + 587 * (rgba[at + 1] ?? 0) + 114 * (rgba[at + 2] ?? 0)) / 1000;
}

function isDarkOnTransparent({ frames }: SourceImage): boolean {
  let transparent = false;
  let opaque = false;
  for (const { rgba } of frames) {
    for (let at = 0; at < rgba.length; at += 4) {
      if ((rgba[at + 3] ?? 0) < 128) transparent = true;
      else if (luma(rgba, at) >= 128) return false;
      else opaque = true;
    }
  }
  return transparent && opaque;
}

/** Shrinks to fit and keeps the proportions. What fits already is left dot for dot. */
function fittedSize(source: Size, area: Size): Size {
  const scale = Math.min(1, area.width / source.width, area.height / source.height);
  const scaled = (length: number): number => Math.max(1, Math.round(length * scale));
  return { width: scaled(source.width), height: scaled(source.height) };
}

/** Each dot is the mean of the pixels under it, over a dark ground. */
function convertFrame(
  source: Size,
  rgba: Uint8Array,
  size: Size,
  levels: number,
  lightAt: (rgba: Uint8Array, at: number) => number,
): Raster {
  const raster = createRaster(size.width, size.height);
  const edgeX = (x: number): number => Math.floor((x * source.width) / size.width);
  const edgeY = (y: number): number => Math.floor((y * source.height) / size.height);
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      let [light, cover, count] = [0, 0, 0];
      for (let row = edgeY(y); row < edgeY(y + 1); row++) {
        for (let column = edgeX(x); column < edgeX(x + 1); column++, count++) {
          const at = (row * source.width + column) * 4;
          const alpha = (rgba[at + 3] ?? 0) / 255;
          light += (lightAt(rgba, at) / 255) * alpha;
          cover += alpha;
        }
      }
      const ink = (Math.round((light / count) * (levels - 1)) * LIT) / (levels - 1);
      raster.inks[y * size.width + x] = ink === 0 && cover / count < 0.5 ? CLEAR : ink;
    }
  }
  return raster;
}

/** Turns a picture into dots that fit `options`. Light is lit, and transparent stays transparent. */
export function convertImage(source: SourceImage, options: ConvertOptions): ConvertedImage {
  const notes: string[] = [];
  const size = fittedSize(source, options);
  if (size.width !== source.width || size.height !== source.height) {
    notes.push(`The picture was scaled down to ${size.width} × ${size.height} dots to fit.`);
  }
  const byShape = !options.invert && isDarkOnTransparent(source);
  if (byShape) notes.push('The picture is dark on a transparent ground, so its shape was lit.');
  const lightAt = (rgba: Uint8Array, at: number): number => {
    if (byShape) return 255;
    return options.invert ? 255 - luma(rgba, at) : luma(rgba, at);
  };
  return {
    cels: source.frames.map(({ rgba }) =>
      rasterToRows(convertFrame(source, rgba, size, options.levels, lightAt)),
    ),
    frameDelays: source.frames.map(({ delayMs }) => delayMs || DEFAULT_FRAME_MS),
    notes,
  };
}
