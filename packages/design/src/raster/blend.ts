import { CLEAR, createRaster, DARK, type Point, type Raster, type Size } from './raster.ts';

/** How an item combines with what lies under it. Transparent dots never change anything. */
export const BLENDS = ['normal', 'add', 'erase', 'invert', 'mask'] as const;

export type Blend = (typeof BLENDS)[number];

const COMBINE: Record<Blend, (under: number, ink: number) => number> = {
  normal: (_, ink) => ink,
  add: (under, ink) => Math.max(under, ink),
  erase: (under, ink) => Math.max(under - ink, DARK),
  invert: (under, ink) => Math.abs(under - ink),
  mask: (under, ink) => Math.min(under, ink),
};

/** Changes `canvas`. What falls outside it is left out. */
export function blendInto(canvas: Raster, raster: Raster, corner: Point, blend: Blend): void {
  const combine = COMBINE[blend];
  const right = Math.min(raster.width, canvas.width - corner.x);
  const bottom = Math.min(raster.height, canvas.height - corner.y);
  const [left, over, under] = [Math.max(0, -corner.x), raster.inks, canvas.inks];
  for (let y = Math.max(0, -corner.y); y < bottom; y++) {
    const row = y * raster.width;
    const shift = (y + corner.y) * canvas.width + corner.x - row;
    for (let at = row + left, end = row + right; at < end; at++) {
      const ink = over[at] ?? CLEAR;
      if (ink !== CLEAR) under[at + shift] = combine(under[at + shift] ?? DARK, ink);
    }
  }
}

/** `content` on a dark ground of this size, `x` dots from its left edge. */
export function onDark(content: Raster, { width, height }: Size, x = 0): Raster {
  const raster = createRaster(width, height, DARK);
  blendInto(raster, content, { x, y: 0 }, 'normal');
  return raster;
}
