import type { Rect, Size } from './raster.ts';

/** Rec. 601 luma, 0 to 255, in whole numbers so that a grey keeps its value. */
export function luma(rgba: Uint8Array, at: number): number {
  return (299 * (rgba[at] ?? 0) + 587 * (rgba[at + 1] ?? 0) + 114 * (rgba[at + 2] ?? 0)) / 1000;
}

/** A picture at the size of its dots: how light each is, and how opaque, both from 0 to 1. */
export interface Samples extends Size {
  readonly light: Float32Array;
  readonly cover: Float32Array;
}

/** Each dot is the mean of the pixels under it. Enlarging repeats pixels, which keeps pixel art sharp. */
export function sampleFrame(
  rgba: Uint8Array,
  rowLength: number,
  from: Rect,
  { width, height }: Size,
): Samples {
  const light = new Float32Array(width * height);
  const cover = new Float32Array(width * height);
  const edgeX = (x: number): number => from.x + Math.floor((x * from.width) / width);
  const edgeY = (y: number): number => from.y + Math.floor((y * from.height) / height);
  for (let y = 0; y < height; y++) {
    const top = edgeY(y);
    const bottom = Math.max(top + 1, edgeY(y + 1));
    for (let x = 0; x < width; x++) {
      const left = edgeX(x);
      const right = Math.max(left + 1, edgeX(x + 1));
      let lights = 0;
      let alphas = 0;
      for (let row = top; row < bottom; row++) {
        for (let at = (row * rowLength + left) * 4; at < (row * rowLength + right) * 4; at += 4) {
          const alpha = rgba[at + 3] ?? 0;
          lights += luma(rgba, at) * alpha;
          alphas += alpha;
        }
      }
      light[y * width + x] = alphas && lights / alphas / 255;
      cover[y * width + x] = alphas / 255 / ((right - left) * (bottom - top));
    }
  }
  return { width, height, light, cover };
}
