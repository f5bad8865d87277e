// Unfitted, equal strokes come out one dot thick here and two there, and thin ones vanish. This bends
// an outline (in dots, y down) so that both edges of each level or upright stroke lie between dots.
import { forEachSide, mapPoints } from './outlines.mjs';

/** Strokes that lie across an axis (0: x, 1: y), longest first. */
function findStems(outline, axis, thickest) {
  const along = 1 - axis;
  const edges = { near: [], far: [] };
  forEachSide(outline, (a, b) => {
    const length = b[along] - a[along];
    if (Math.abs(b[axis] - a[axis]) >= Math.abs(length) * 0.14) return;
    // Ink lies to the right of the direction of travel.
    const side = length > 0 === (axis === 1) ? edges.near : edges.far;
    const [from, to] = length > 0 ? [a[along], b[along]] : [b[along], a[along]];
    side.push({ at: (a[axis] + b[axis]) / 2, from, to });
  });
  const stems = [];
  for (const near of edges.near) {
    for (const far of edges.far) {
      const length = Math.min(near.to, far.to) - Math.max(near.from, far.from);
      const thickness = far.at - near.at;
      if (length > 0 && thickness > 0.4 && thickness < thickest)
        stems.push({ near: near.at, far: far.at, length });
    }
  }
  return stems.sort((a, b) => b.length - a.length);
}

/** Pairs of [where an edge is, where it goes], in order, keeping a dark dot between strokes. */
function placeStems(stems, size) {
  const placed = [];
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
    .flatMap(({ near, far, start, end }) => [
      [near, start],
      [far, end],
    ]);
}

function bend(anchors, size) {
  // The cell's own edges stay, unless a stroke already reaches them.
  if (!(anchors[0]?.[0] <= 0)) anchors.unshift([0, 0]);
  if (anchors.at(-1)[0] < size) anchors.push([size, size]);
  return (value) => {
    const next = anchors.findIndex(([from]) => from >= value);
    if (next <= 0) return anchors.at(next)[1];
    const [[a, movedA], [b, movedB]] = [anchors[next - 1], anchors[next]];
    return movedA + ((value - a) / (b - a)) * (movedB - movedA);
  };
}

export function fitStems(outline, width, height) {
  const [x, y] = [width, height].map((size, axis) =>
    bend(placeStems(findStems(outline, axis, height * 0.135), size), size),
  );
  return mapPoints(outline, (point) => [x(point[0]), y(point[1])]);
}
