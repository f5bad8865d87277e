import { inputError } from '@vfd-studio/api';
import type { Point, Rect, Size } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { MAX_PICTURE_PIXELS } from './limits.ts';
import { inSlices } from './slices.ts';

/** RGBA, not premultiplied. */
export interface Pixels extends Size {
  readonly rgba: Uint8Array;
}

/** What a piece counts for at least, so that their number is bounded too. */
const LEAST_PIECE = 1024;

/** Counts the pixels of all the canvases, layers and cels of one file, each before its memory is set aside. */
export class PixelBudget {
  readonly #name: string;
  #spent = 0;

  constructor(name: string) {
    this.#name = name;
  }

  spend({ width, height }: Size): void {
    this.#spent += Math.max(LEAST_PIECE, width * height);
    if (this.#spent <= MAX_PICTURE_PIXELS) return;
    throw inputError(
      msg`${this.#name} is too large: its frames and layers pass ${MAX_PICTURE_PIXELS / 1e6} megapixels in all.`,
      msg`Scale it down in a picture editor and try again.`,
    );
  }

  /** A transparent canvas. */
  canvas({ width, height }: Size): Pixels {
    this.spend({ width, height });
    return { width, height, rgba: new Uint8Array(width * height * 4) };
  }
}

/** Lays `top` over the canvas, as far as it lies on it. `opacity` is from 0 to 1. */
export async function paint(canvas: Pixels, top: Pixels, corner: Point, opacity = 1): Promise<void> {
  const [left, right] = [Math.max(0, corner.x), Math.min(canvas.width, corner.x + top.width)];
  const [first, last] = [Math.max(0, corner.y), Math.min(canvas.height, corner.y + top.height)];
  const width = Math.max(0, right - left);
  const [under, over] = [canvas.rgba, top.rgba];
  await inSlices(width * Math.max(0, last - first), (start, end) => {
    for (let pixel = start; pixel < end; pixel++) {
      const x = left + (pixel % width);
      const y = first + Math.floor(pixel / width);
      const from = ((y - corner.y) * top.width + x - corner.x) * 4;
      const alpha = (over[from + 3] ?? 0) * opacity;
      if (alpha === 0) continue;
      const to = (y * canvas.width + x) * 4;
      const showing = (under[to + 3] ?? 0) * (1 - alpha / 255);
      for (let i = 0; i < 3; i++) {
        const sum = (over[from + i] ?? 0) * alpha + (under[to + i] ?? 0) * showing;
        under[to + i] = Math.round(sum / (alpha + showing));
      }
      under[to + 3] = Math.round(alpha + showing);
    }
  });
}

/** `area` must lie on the canvas. */
export function erase({ rgba, width }: Pixels, area: Rect): void {
  for (let y = area.y; y < area.y + area.height; y++)
    rgba.fill(0, (y * width + area.x) * 4, (y * width + area.x + area.width) * 4);
}
