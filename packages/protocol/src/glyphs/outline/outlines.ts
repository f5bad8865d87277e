// An outline is a list of closed polygons of [x, y] points, in ems, with y up from the baseline.

export type Point = readonly [x: number, y: number];
export type Polygon = readonly Point[];
/** @internal */
export type Outline = readonly Polygon[];

/** @internal */
export interface Glyph {
  readonly outline: Outline;
  readonly advance: number;
}

/** A glyph's path as fontkit gives it. */
interface Path {
  readonly commands: readonly { readonly command: string; readonly args: readonly number[] }[];
}

const CURVE_STEPS = 6;

function pointOnCurve(start: Point, rest: readonly Point[], t: number): Point {
  const [first, ...others] = rest.map(([x, y], i): Point => {
    const [fromX, fromY] = rest[i - 1] ?? start;
    return [fromX * (1 - t) + x * t, fromY * (1 - t) + y * t];
  });
  return first ? pointOnCurve(first, others, t) : start;
}

/** @internal */
export function flatten(path: Path, unitsPerEm: number): Outline {
  const outline: Polygon[] = [];
  let polygon: Point[] = [];
  for (const { command, args } of path.commands) {
    const points: Point[] = [];
    for (let i = 0; i < args.length; i += 2)
      points.push([(args[i] ?? 0) / unitsPerEm, (args[i + 1] ?? 0) / unitsPerEm]);
    if (command === 'moveTo') {
      polygon = [];
      outline.push(polygon);
    }
    const pen = polygon.at(-1);
    if (!pen || points.length < 2) {
      polygon.push(...points);
      continue;
    }
    for (let step = 1; step <= CURVE_STEPS; step++)
      polygon.push(pointOnCurve(pen, points, step / CURVE_STEPS));
  }
  return outline;
}

/** @internal */
export function mapPoints(outline: Outline, move: (point: Point) => Point): Outline {
  return outline.map((polygon) => polygon.map(move));
}

/** Calls back with both ends of every side. @internal */
export function forEachSide(outline: Outline, visit: (from: Point, to: Point) => void): void {
  for (const polygon of outline) polygon.forEach((point, i) => visit(polygon.at(i - 1) ?? point, point));
}
