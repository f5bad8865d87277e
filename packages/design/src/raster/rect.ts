import { setInk, type Point, type Raster, type Rect, type Size } from './raster.ts';

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

export function meet(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** How far `area` must move to lie on the canvas. Nothing if it is too large for that. */
export function shiftIntoView(area: Rect, canvas: Size): Point | undefined {
  if (area.width > canvas.width || area.height > canvas.height) return undefined;
  return {
    x: Math.min(Math.max(area.x, 0), canvas.width - area.width) - area.x,
    y: Math.min(Math.max(area.y, 0), canvas.height - area.height) - area.y,
  };
}

export function fillRect(raster: Raster, area: Rect, ink: number): void {
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) setInk(raster, x, y, ink);
  }
}
