import { blendInto } from '../../raster/blend.ts';
import { cropRaster, inkAt, type Point, type Raster, type Rect } from '../../raster/raster.ts';
import { enclosing, inkedBounds } from '../../raster/rect.ts';
import { generateRaster } from '../../raster/transforms.ts';

/** Dots with a place on the canvas, which they may overhang. */
export interface Patch extends Raster, Point {}

export function patchInk(patch: Patch, x: number, y: number): number {
  return inkAt(patch, x - patch.x, y - patch.y);
}

/** `ink` is asked in the canvas's coordinates. */
export function generatePatch(area: Rect, ink: (x: number, y: number) => number): Patch {
  return { ...generateRaster(area, (x, y) => ink(x + area.x, y + area.y)), x: area.x, y: area.y };
}

export function cropPatch(patch: Patch, { x, y, width, height }: Rect): Patch {
  return { ...cropRaster(patch, { x: x - patch.x, y: y - patch.y, width, height }), x, y };
}

export function movePatch(patch: Patch, by: Point): Patch {
  return { ...patch, x: patch.x + by.x, y: patch.y + by.y };
}

/** Without its transparent margins; nothing if it is all transparent. */
export function trimPatch(patch: Patch): Patch | undefined {
  const area = inkedBounds(patch, patch);
  return area && cropPatch(patch, area);
}

/** `under` shows through the transparent dots of `over`. */
export function overlay(under: Patch, over: Patch): Patch {
  if (under.inks.length === 0) return over;
  const both = cropPatch(under, enclosing(under, over));
  blendInto(both, over, { x: over.x - both.x, y: over.y - both.y }, 'normal');
  return both;
}
