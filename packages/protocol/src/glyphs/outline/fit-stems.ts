// Unfitted, equal strokes come out one dot thick here and two there, and thin ones vanish. This bends
// an outline (in dots, y down) so that both edges of each level or upright stroke lie between dots.
import { forEachSide, mapPoints, type Outline } from './outlines.ts';

type Axis = 0 | 1;
type Edge = Readonly<Record<'at' | 'from' | 'to', number>>;
type Stem = Readonly<Record<'near' | 'far' | 'length', number>>;
/** Where an edge is, and where it goes. */
type Anchor = readonly [from: number, to: number];

/** Strokes that lie across an axis (0: x, 1: y), longest first. */
function findStems(outline: Outline, axis: Axis, thinnest: number, thickest: number): Stem[] {
  const along = axis === 0 ? 1 : 0;
  const edges: Record<'near' | 'far', Edge[]> = { near: [], far: [] };
  forEachSide(outline, (a, b) => {
    const length = b[along] - a[along];
    if (Math.abs(b[axis] - a[axis]) >= Math.abs(length) * 0.14) return;
    // Ink lies to the right of the direction of travel.
    const side = length > 0 === (axis === 1) ? edges.near : edges.far;
    side.push({
      at: (a[axis] + b[axis]) / 2,
      from: Math.min(a[along], b[along]),
      to: Math.max(a[along], b[along]),
    });
  });
  const stems: Stem[] = [];
  for (const near of edges.near) {
    for (const far of edges.far) {
      const length = Math.min(near.to, far.to) - Math.max(near.from, far.from);
      const thickness = far.at - near.at;
      if (length > 0 && thickness > thinnest && thickness < thickest)
        stems.push({ near: near.at, far: far.at, length });
    }
  }
  return stems.sort((a, b) => b.length - a.length);
}

/** Anchors in order, keeping a dark dot between strokes. */
function placeStems(stems: readonly Stem[], size: number): Anchor[] {
  const placed: Record<'near' | 'far' | 'start' | 'end', number>[] = [];
  for (const { near, far } of stems) {
    if (placed.some((other) => near < other.far + 0.3 && far > other.near - 0.3)) continue;
    const low = Math.max(0, ...placed.filter((other) => other.far < near).map((other) => other.end + 1));
    const high = Math.min(
      size,
      ...placed.filter((other) => other.near > far).map((other) => other.start - 1),
    );
    const thickness = Math.min(Math.max(1, Math.round(far - near)), high - low);
    if (thickness < 1) continue;
    const start = Math.min(Math.max(Math.round((near + far - thickness) / 2), low), high - thickness);
    placed.push({ near, far, start, end: start + thickness });
  }
  return placed
    .sort((a, b) => a.near - b.near)
    .flatMap(({ near, far, start, end }): Anchor[] => [
      [near, start],
      [far, end],
    ]);
}

function bend(anchors: Anchor[], size: number): (value: number) => number {
  // The cell's own edges stay, unless a stroke already reaches them.
  if ((anchors[0]?.[0] ?? Infinity) > 0) anchors.unshift([0, 0]);
  if ((anchors.at(-1)?.[0] ?? 0) < size) anchors.push([size, size]);
  return (value) => {
    let before: Anchor | undefined;
    for (const after of anchors) {
      if (after[0] >= value)
        return before
          ? before[1] + ((value - before[0]) / (after[0] - before[0])) * (after[1] - before[1])
          : after[1];
      before = after;
    }
    return before?.[1] ?? value;
  };
}

/** @internal */
export function fitStems(
  outline: Outline,
  width: number,
  height: number,
  thickest = height * 0.135,
  thinnest = 0.4,
): Outline {
  const x = bend(placeStems(findStems(outline, 0, thinnest, thickest), width), width);
  const y = bend(placeStems(findStems(outline, 1, thinnest, thickest), height), height);
  return mapPoints(outline, (point) => [x(point[0]), y(point[1])]);
}
