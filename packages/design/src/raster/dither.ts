import { CLEAR, createRaster, LIT, type Raster } from './raster.ts';
import type { Samples } from './sample.ts';

export const DITHERINGS = ['none', 'floyd-steinberg', 'atkinson', 'ordered'] as const;
export type Dithering = (typeof DITHERINGS)[number];

type Share = readonly [right: number, down: number, part: number];

/** Where a dot's rounding error goes. Atkinson passes on only three quarters, which keeps highlights clean. */
// prettier-ignore
const SHARES: Partial<Record<Dithering, readonly Share[]>> = {
  'floyd-steinberg': [[1, 0, 7 / 16], [-1, 1, 3 / 16], [0, 1, 5 / 16], [1, 1, 1 / 16]],
  atkinson: [[1, 0, 1 / 8], [2, 0, 1 / 8], [-1, 1, 1 / 8], [0, 1, 1 / 8], [1, 1, 1 / 8], [0, 2, 1 / 8]],
};

/** Bayer's 8x8 matrix, as a fraction of a level. */
function bayer(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return (rank + 0.5) / 64;
}

/** The greys 64, 128 and 191 are this near to their levels, and must not be speckled. */
const ON_LEVEL = 0.01;

/** `light` is over a dark ground. A dot that stays dark and is mostly transparent becomes `CLEAR`. */
export function dither({ width, height, light, cover }: Samples, levels: 2 | 5, method: Dithering): Raster {
  const raster = createRaster(width, height);
  const top = levels - 1;
  const shares = SHARES[method] ?? [];
  const errors = new Float32Array(width * (height + 2));
  for (let y = 0, dot = 0; y < height; y++) {
    for (let x = 0; x < width; x++, dot++) {
      const own = (light[dot] ?? 0) * top;
      let level = Math.round(own);
      if (Math.abs(own - level) > ON_LEVEL) {
        const wanted = own + (errors[dot] ?? 0);
        const rounding = method === 'ordered' ? 1 - bayer(x, y) : 0.5;
        level = Math.min(top, Math.max(0, Math.floor(wanted + rounding)));
        for (const [right, down, part] of shares) {
          const next = dot + down * width + right;
          if (x + right >= 0 && x + right < width)
            errors[next] = (errors[next] ?? 0) + (wanted - level) * part;
        }
      }
      raster.inks[dot] = level === 0 && (cover[dot] ?? 0) < 0.5 ? CLEAR : (level * LIT) / top;
    }
  }
  return raster;
}
