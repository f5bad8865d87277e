// An outline is a list of closed polygons of [x, y] points, in ems, with y up from the baseline.
// Code that runs for every point indexes it: taking it apart as `[x, y]` goes through an iterator, at twice the cost.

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

const between = (from: number, to: number, t: number): number => from * (1 - t) + to * t;

/** One coordinate of a Bézier curve, by de Casteljau's rule. Only a cubic one uses `d`. */
function onCurve(t: number, a: number, b: number, c: number, d: number, cubic: boolean): number {
  const middle = between(b, c, t);
  const first = between(between(a, b, t), middle, t);
  return cubic ? between(first, between(middle, between(c, d, t), t), t) : first;
}

/** @internal */
export function flatten(path: Path, unitsPerEm: number): Outline {
  const outline: Polygon[] = [];
  let polygon: Point[] = [];
  const ems = (args: readonly number[], at: number): number =>
    at < args.length ? (args[at] ?? 0) / unitsPerEm : 0;
  for (const { command, args } of path.commands) {
    if (command === 'moveTo') outline.push((polygon = []));
    const pen = polygon.at(-1);
    if (!pen || args.length < 4) {
      for (let i = 0; i < args.length; i += 2) polygon.push([ems(args, i), ems(args, i + 1)]);
      continue;
    }
    const cubic = args.length > 4;
    for (let step = 1; step <= CURVE_STEPS; step++)
      polygon.push([
        onCurve(step / CURVE_STEPS, pen[0], ems(args, 0), ems(args, 2), ems(args, 4), cubic),
        onCurve(step / CURVE_STEPS, pen[1], ems(args, 1), ems(args, 3), ems(args, 5), cubic),
      ]);
  }
  return outline;
}

/** @internal */
export function mapPoints(outline: Outline, move: (point: Point) => Point): Outline {
  return outline.map((polygon) => polygon.map(move));
}

/** Calls back with both ends of every side. @internal */
export function forEachSide(outline: Outline, visit: (from: Point, to: Point) => void): void {
  for (const polygon of outline) {
    let from = polygon.at(-1);
    for (const to of polygon) {
      visit(from ?? to, to);
      from = to;
    }
  }
}
