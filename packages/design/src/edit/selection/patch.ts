import { generateRaster } from '../../raster/transforms.ts';
import { CLEAR, cropRaster, inkAt, type Point, type Raster, type Rect } from '../../raster/raster.ts';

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

export function enclosing(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

/** Without its transparent margins; nothing if it is all transparent. */
export function trimPatch(patch: Patch): Patch | undefined {
  let [left, top, right, bottom] = [patch.width, -1, -1, -1];
  for (let y = 0; y < patch.height; y++) {
    const row = patch.inks.subarray(y * patch.width, (y + 1) * patch.width);
    const first = row.findIndex((ink) => ink !== CLEAR);
    if (first < 0) continue;
    const last = row.findLastIndex((ink) => ink !== CLEAR);
    [left, top, right, bottom] = [Math.min(left, first), top < 0 ? y : top, Math.max(right, last), y];
  }
  if (top < 0) return undefined;
  return cropPatch(patch, {
    x: patch.x + left,
    y: patch.y + top,
    width: right - left + 1,
    height: bottom - top + 1,
  });
}

/** `under` shows through the transparent dots of `over`. */
export function overlay(under: Patch, over: Patch): Patch {
  if (under.inks.length === 0) return over;
  const both = cropPatch(under, enclosing(under, over));
  const corner = (over.y - both.y) * both.width + over.x - both.x;
  over.inks.forEach((ink, i) => {
    if (ink !== CLEAR) both.inks[corner + Math.floor(i / over.width) * both.width + (i % over.width)] = ink;
  });
  return both;
}
