import type { Point } from './raster.ts';

/** Every dot from `from` to `to`, each touching the one before. */
export function lineDots(from: Point, to: Point): Point[] {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const steps = Math.max(Math.abs(across), Math.abs(down));
  if (steps === 0) return [from];
  // Sharing the dots out gives the runs at the ends their full length: 2, 2, 2 and not 1, 2, 2, 1.
  const share = (span: number, step: number): number =>
    Math.sign(span) * Math.floor(((Math.abs(span) + 1) * (step + 0.5)) / (steps + 1));
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: from.x + share(across, step),
    y: from.y + share(down, step),
  }));
}
