import { setInk, type Point, type Raster } from '../raster/raster.ts';
import type { Stroke } from './tool.ts';

export const MAX_BRUSH_SIZE = 32;

/** Every dot from `from` to `to`, each touching the one before. */
export function lineDots(from: Point, to: Point): Point[] {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const steps = Math.max(Math.abs(across), Math.abs(down));
  if (steps === 0) return [from];
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: from.x + Math.round((across * step) / steps),
    y: from.y + Math.round((down * step) / steps),
  }));
}

/** The dots of a round brush, counted from the dot under the pointer. */
export function brushDots(size: number): Point[] {
  const centre = (size - 1) / 2;
  // A little under half the size, or a brush of three would be a square.
  const radius = size / 2 - 0.1;
  const dots: Point[] = [];
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      if (Math.hypot(x - centre, y - centre) <= radius) dots.push({ x: x - (size >> 1), y: y - (size >> 1) });
    }
  }
  return dots;
}

/** Drags a brush along the stroke, or straight from its start to its end if it is constrained. */
export function brushStroke(raster: Raster, stroke: Stroke, size: number, ink: number): void {
  const brush = brushDots(size);
  let from = stroke.start;
  for (const to of stroke.constrained ? [stroke.end] : stroke.points) {
    for (const { x, y } of lineDots(from, to)) {
      for (const offset of brush) setInk(raster, x + offset.x, y + offset.y, ink);
    }
    from = to;
  }
}
