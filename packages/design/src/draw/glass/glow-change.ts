import type { Rect } from '../../raster/raster.ts';
import { MARGIN_DOTS, type GlassAxis, type GlassGeometry } from './glass-geometry.ts';

/** The bloom fades within the margin. Its samples are rounded to a pitch, and blended over another. */
const REACH_DOTS = MARGIN_DOTS + 3;

function litBy({ starts, pitch, length }: GlassAxis, first: number, last: number): [number, number] {
  const from = Math.max(0, (starts[first] ?? 0) - REACH_DOTS * pitch);
  return [from, Math.min(length, (starts[last] ?? 0) + (REACH_DOTS + 1) * pitch) - from];
}

/** The pixels that the light of the changed dots can reach. */
export function changedGlass(glass: GlassGeometry, before: Uint8Array, after: Uint8Array): Rect {
  const [columns, rows] = [glass.x.starts.length, glass.y.starts.length];
  let [left, right, top, bottom] = [columns, -1, rows, -1];
  for (let row = 0, dot = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, dot++) {
      if (before[dot] === after[dot]) continue;
      left = Math.min(left, column);
      right = Math.max(right, column);
      top = Math.min(top, row);
      bottom = row;
    }
  }
  if (bottom < 0) return { x: 0, y: 0, width: 0, height: 0 };
  const [[x, width], [y, height]] = [litBy(glass.x, left, right), litBy(glass.y, top, bottom)];
  return { x, y, width, height };
}
