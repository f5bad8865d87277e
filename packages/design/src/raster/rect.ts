import { CLEAR, setInk, type Point, type Raster, type Rect, type Size } from './raster.ts';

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
    x: clamp(area.x, 0, canvas.width - area.width) - area.x,
    y: clamp(area.y, 0, canvas.height - area.height) - area.y,
  };
}

export function fillRect(raster: Raster, area: Rect, ink: number): void {
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) setInk(raster, x, y, ink);
  }
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);

export function enclosing(...areas: Rect[]): Rect {
  const [x, y] = [Math.min(...areas.map((area) => area.x)), Math.min(...areas.map((area) => area.y))];
  const right = Math.max(...areas.map((area) => area.x + area.width));
  const bottom = Math.max(...areas.map((area) => area.y + area.height));
  return { x, y, width: right - x, height: bottom - y };
}

/** The box around the dots that are not transparent, for a raster at `corner`. Nothing if there are none. */
export function inkedBounds({ width, height, inks }: Raster, corner: Point): Rect | undefined {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (inks[y * width + x] === CLEAR) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  if (right < 0) return undefined;
  return { x: corner.x + left, y: corner.y + top, width: right - left + 1, height: bottom - top + 1 };
}
