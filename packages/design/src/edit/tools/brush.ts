import { lineDots } from '../../raster/line.ts';
import type { Point } from '../../raster/raster.ts';
import { brushDots } from '../../raster/shapes.ts';
import type { Plot } from './plot.ts';
import type { Stroke, ToolSettings } from './tool.ts';

/** Every dot of the lines that join `points`. */
export function pathDots(points: readonly Point[]): Point[] {
  return points.flatMap((to, i) => lineDots(points[i - 1] ?? to, to).slice(i > 0 ? 1 : 0));
}

/** Drops the corner of each L, which makes a thin freehand line look doubled. */
function withoutElbows(dots: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const dot of dots) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    const diagonal = before && Math.abs(dot.x - before.x) === 1 && Math.abs(dot.y - before.y) === 1;
    if (diagonal && last && (last.x === dot.x || last.y === dot.y)) kept.pop();
    kept.push(dot);
  }
  return kept;
}

export function stamp(plot: Plot, dots: readonly Point[], size: number): void {
  const brush = brushDots(size);
  for (const { x, y } of dots) for (const offset of brush) plot(x + offset.x, y + offset.y);
}

/** Drags a brush along the stroke, or straight from its start to its end if it is constrained. */
export function brushStroke(plot: Plot, stroke: Stroke, { size, pixelPerfect }: ToolSettings): void {
  const dots = pathDots(stroke.constrained ? [stroke.start, stroke.end] : stroke.points);
  stamp(plot, pixelPerfect && size === 1 ? withoutElbows(dots) : dots, size);
}
