import { lineDots } from './line.ts';
import type { Point, Size } from './raster.ts';

export const MAX_BRUSH_SIZE = 32;

/** A shape that fills a box of this size. */
export interface Outline extends Size {
  readonly shape: 'rectangle' | 'ellipse' | 'falling' | 'rising';
  readonly filled: boolean;
  readonly thickness: number;
  readonly radius: number;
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

/** Whether a dot belongs to the solid shape, after that has shrunk by `inset` dots on each side. */
function solid({ shape, width, height, radius }: Outline, inset: number): (x: number, y: number) => boolean {
  const [halfWidth, halfHeight] = [(width - 1) / 2 - inset, (height - 1) / 2 - inset];
  const corner = Math.min(Math.max(radius - inset, 0), Math.floor(Math.min(halfWidth, halfHeight)));
  return (x, y) => {
    const [across, down] = [Math.abs(x - (width - 1) / 2), Math.abs(y - (height - 1) / 2)];
    if (across > halfWidth || down > halfHeight) return false;
    // The middle row and column of an ellipse always reach the box, however thin it is.
    if (shape === 'ellipse')
      return (
        across < 1 || down < 1 || (across / (halfWidth + 0.4)) ** 2 + (down / (halfHeight + 0.4)) ** 2 <= 1
      );
    const [right, below] = [across - halfWidth + corner, down - halfHeight + corner];
    return right <= 0 || below <= 0 || Math.hypot(right, below) <= corner + 0.4;
  };
}

/** Plots each dot of a shape, counted from its box's corner. Lines and outlines thicken inwards, and keep to the box. */
export function traceShape(outline: Outline, plot: (x: number, y: number) => void): void {
  const { shape, width, height, filled, thickness } = outline;
  if (shape === 'falling' || shape === 'rising') {
    const near = thickness >> 1;
    const far = (length: number): number => Math.max(near, length - thickness + near);
    const [from, to] = shape === 'falling' ? [near, far(height)] : [far(height), near];
    const brush = brushDots(thickness);
    for (const { x, y } of lineDots({ x: near, y: from }, { x: far(width), y: to })) {
      for (const offset of brush) plot(x + offset.x, y + offset.y);
    }
    return;
  }
  const [outer, inner] = [solid(outline, 0), solid(outline, thickness)];
  const isHollow = (x: number, y: number): boolean =>
    outer(x - 1, y) &&
    outer(x + 1, y) &&
    outer(x, y - 1) &&
    outer(x, y + 1) &&
    (thickness === 1 || inner(x, y));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (outer(x, y) && (filled || !isHollow(x, y))) plot(x, y);
  }
}
