import type { CommandNamed } from '../commands.ts';
import type { MemoryId } from '../limits.ts';
import { ROWS } from '../spec.ts';
import { addressOf, type Block } from './blocks.ts';
import { price, WRITE, type Unit } from './tariff.ts';

export type Write = CommandNamed<'writeBitmap'>;

/** Marks on addresses. One with neither may be written again, if that joins two runs. */
export const [CHANGED, KEPT] = [1, 2];

export interface Runs {
  readonly direction: Write['direction'];
  readonly spans: readonly { readonly first: number; readonly last: number }[];
  readonly cost: number;
}

/**
 * The cheapest runs in one direction. A run goes on wherever that reaches at least as far as a new one would for the
 * same price. With `spills`, a Y run may pass through the rows above and below the block.
 */
export function runsAlong(
  direction: Write['direction'],
  marks: Uint8Array,
  block: Block,
  unit: Unit,
  spills: boolean,
): Runs {
  const down = direction === 'y';
  const [step, lineStep] = down ? [1, ROWS] : [ROWS, 1];
  const [lines, length] = down ? [block.width, block.rows] : [block.rows, block.width];
  const joinsLines = down && (spills || block.rows === ROWS);
  const opening = price(WRITE + 1, unit);
  const spans: { first: number; last: number }[] = [];
  let open: (typeof spans)[number] | undefined;
  let [cost, paid] = [0, 0];
  for (let line = 0; line < lines; line++) {
    if (!joinsLines) open = undefined;
    for (let n = 0, at = addressOf(block) + line * lineStep; n < length; n++, at += step) {
      const mark = marks[at];
      if (mark === KEPT) open = undefined;
      if (mark !== CHANGED) continue;
      const bytes = open ? WRITE + (at - open.first) / step + 1 : Infinity;
      if (open && bytes <= (paid + opening) * unit - (opening * unit - WRITE - 1)) {
        open.last = at;
        cost -= paid;
        paid = price(bytes, unit);
      } else {
        spans.push((open = { first: at, last: at }));
        paid = opening;
      }
      cost += paid;
    }
  }
  return { direction, spans, cost };
}

export function cheapestRuns(marks: Uint8Array, block: Block, unit: Unit, spills: boolean): Runs {
  const down = runsAlong('y', marks, block, unit, spills);
  const along = runsAlong('x', marks, block, unit, spills);
  return along.cost < down.cost ? along : down;
}

/** The byte for an address lies `shift` addresses earlier in `bytes`. */
export function writesOf(
  { direction, spans }: Runs,
  bytes: Uint8Array,
  memory: MemoryId,
  shift = 0,
): Write[] {
  const step = direction === 'x' ? ROWS : 1;
  return spans.map(({ first, last }) => {
    const data = new Uint8Array((last - first) / step + 1);
    for (let n = 0; n < data.length; n++) data[n] = bytes[first - shift + n * step] ?? 0;
    return { name: 'writeBitmap', memory, address: first, direction, data };
  });
}

/**
 * The planner's direct writes alone, priced in bytes. They leave boxes, the scroll and data memory as they are.
 * @internal
 */
export const windowWrites = {
  CHANGED,
  KEPT,
  plan: (marks: Uint8Array, wanted: Uint8Array, block: Block): Write[] =>
    writesOf(cheapestRuns(marks, block, 1, false), wanted, 'window'),
};
