// A stroke much thinner than a dot covers too little of any dot to light it. Where one crosses the middle line of a row
// or a column unseen, the dot under the crossing is lit, much as TrueType's dropout control does.
import { outlines } from '@vfd-studio/protocol';

type Dot = readonly [x: number, y: number];

/** Where ink lies on the middle of each row (axis 0) or column (axis 1). */
function* spans(outline: outlines.Outline, axis: 0 | 1): Generator<[line: number, from: number, to: number]> {
  const across = axis === 0 ? 1 : 0;
  const lines = new Map<number, [at: number, turn: number][]>();
  outlines.forEachSide(outline, (a, b) => {
    const rise = b[across] - a[across];
    const end = Math.max(a[across], b[across]) - 0.5;
    for (let line = Math.ceil(Math.min(a[across], b[across]) - 0.5); line < end; line++) {
      const crossings = lines.get(line) ?? [];
      crossings.push([a[axis] + ((line + 0.5 - a[across]) / rise) * (b[axis] - a[axis]), Math.sign(rise)]);
      lines.set(line, crossings);
    }
  });
  for (const [line, crossings] of lines) {
    let [winding, from] = [0, 0];
    for (const [at, turn] of crossings.sort((a, b) => a[0] - b[0])) {
      if (winding === 0) from = at;
      winding += turn;
      if (winding === 0 && at > from) yield [line, from, at];
    }
  }
}

const touch = ([ax, ay]: Dot, [bx, by]: Dot): boolean => Math.max(Math.abs(ax - bx), Math.abs(ay - by)) === 1;

function isOnePiece(dots: readonly Dot[]): boolean {
  const reached = new Set(dots.slice(0, 1));
  for (const dot of reached) for (const other of dots) if (touch(dot, other)) reached.add(other);
  return reached.size > 0 && reached.size === dots.length;
}

/** `outline` is in dots, y down, and `rows` are the dots that it has lit so far. */
export function mendThinStrokes(outline: outlines.Outline, rows: readonly string[]): string[] {
  const dots = rows.map((row) => Array.from(row));
  const at = ([x, y]: Dot): string | undefined => dots[y]?.[x];
  const set = ([x, y]: Dot, value: string): void => void dots[y]?.splice(x, 1, value);
  const added: Dot[] = [];
  for (const axis of [0, 1] as const)
    for (const [line, from, to] of spans(outline, axis)) {
      const dotAt = (along: number): Dot =>
        axis === 0 ? [Math.floor(along), line] : [line, Math.floor(along)];
      const middle = dotAt((from + to) / 2);
      let seen = at(middle) !== '.';
      for (let along = Math.floor(from); along < to && !seen; along++) seen = at(dotAt(along)) === '#';
      if (seen) continue;
      set(middle, '+');
      added.push(middle);
    }
  // A lone dot that joins nothing is only the tip of a thick stroke.
  for (const [x, y] of added) {
    const around = [-1, 0, 1]
      .flatMap((down) => [-1, 0, 1].map((right): Dot => [x + right, y + down]))
      .filter((dot) => touch(dot, [x, y]) && (at(dot) ?? '.') !== '.');
    if (around.every((dot) => at(dot) === '#') && isOnePiece(around)) set([x, y], '.');
  }
  return dots.map((row) => row.join('').replaceAll('+', '#'));
}
