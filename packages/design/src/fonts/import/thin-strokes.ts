// A stroke much thinner than a dot covers too little of any dot to light it. Where one crosses the middle line of a row
// or a column unseen, the dot under the crossing is lit, much as TrueType's dropout control does.
import { outlines } from '@vfd-studio/protocol';

type Dot = readonly [x: number, y: number];

const [DARK, LIT, ADDED] = [0, 1, 2];

/** Calls back with where ink lies on the middle of each row (axis 0) or column (axis 1). */
function forEachSpan(
  outline: outlines.Outline,
  axis: 0 | 1,
  visit: (line: number, from: number, to: number) => void,
): void {
  const across = axis === 0 ? 1 : 0;
  const lines = new Map<number, { at: number; turn: number }[]>();
  outlines.forEachSide(outline, (a, b) => {
    const rise = b[across] - a[across];
    const end = Math.max(a[across], b[across]) - 0.5;
    for (let line = Math.ceil(Math.min(a[across], b[across]) - 0.5) | 0; line < end; line++) {
      let crossings = lines.get(line);
      if (!crossings) lines.set(line, (crossings = []));
      const crossing = {
        at: a[axis] + ((line + 0.5 - a[across]) / rise) * (b[axis] - a[axis]),
        turn: rise > 0 ? 1 : -1,
      };
      // They are few, so keeping them in order costs less than a sort.
      let place = crossings.length;
      for (let last; place > 0 && (last = crossings[place - 1]) && last.at > crossing.at; place--)
        crossings[place] = last;
      crossings[place] = crossing;
    }
  });
  lines.forEach((crossings, line) => {
    let winding = 0;
    let from = 0;
    for (const { at, turn } of crossings) {
      if (winding === 0) from = at;
      winding += turn;
      if (winding === 0 && at > from) visit(line, from, at);
    }
  });
}

const AROUND = [-1, 0, 1].flatMap((y) => [-1, 0, 1].flatMap((x): Dot[] => (x || y ? [[x, y]] : [])));

const touch = (a: Dot, b: Dot): boolean => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) === 1;

function isOnePiece(dots: readonly Dot[]): boolean {
  const reached = new Set(dots.slice(0, 1));
  for (const dot of reached) for (const other of dots) if (touch(dot, other)) reached.add(other);
  return reached.size > 0 && reached.size === dots.length;
}

/** `outline` is in dots, y down. `dots` has 1 for each that it has lit so far, and gets 2 for each that is added. */
export function mendThinStrokes(
  outline: outlines.Outline,
  dots: Uint8Array,
  width: number,
  height: number,
): void {
  const at = (x: number, y: number): number | undefined =>
    x >= 0 && x < width && y >= 0 && y < height ? dots[y * width + x] : undefined;
  const added: Dot[] = [];
  for (const axis of [0, 1] as const)
    forEachSpan(outline, axis, (line, from, to) => {
      const middle = Math.floor((from + to) / 2);
      const x = axis === 0 ? middle : line;
      const y = axis === 0 ? line : middle;
      if (at(x, y) !== DARK) return;
      for (let along = Math.floor(from); along < to; along++)
        if ((axis === 0 ? at(along, line) : at(line, along)) === LIT) return;
      dots[y * width + x] = ADDED;
      added.push([x, y]);
    });
  // A lone dot that joins nothing is only the tip of a thick stroke.
  for (const [x, y] of added) {
    const around = AROUND.filter((step) => at(x + step[0], y + step[1]));
    if (around.every((step) => at(x + step[0], y + step[1]) === LIT) && isOnePiece(around))
      dots[y * width + x] = DARK;
  }
}
