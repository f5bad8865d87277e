import { EXECUTION_MS, shiftMs } from '../execution-times.ts';
import { rowsIn } from '../parameters.ts';
import { ROWS, WIDTH } from '../spec.ts';
import { COMMAND_BYTES, type Draft } from './draft.ts';
import type { Levels, Pages } from './levels.ts';

/** 5.8. The code, the direction and the rows. */
const SHIFT_HEADER_BYTES = 3;

/** Counts the commands that mend a row once it has moved `by` columns to the left, and gives up at `limit`. */
function mending(held: Levels, wanted: Levels, row: number, by: number, limit: number): number {
  const end = (row + 1) * WIDTH - Math.max(by, 0);
  let commands = 0;
  let inRun = false;
  for (let at = row * WIDTH + Math.max(-by, 0); at < end && commands < limit; at++) {
    const wrong = wanted[at] !== held[at + by];
    if (wrong) commands += inRun ? 1 : 2;
    inRun = wrong;
  }
  return commands;
}

/**
 * Sets of distances worth trying, one distance a row, with left positive. Rows that move together share a header,
 * so one set is chosen as if it were free and one as if each row paid for it.
 */
export function shiftChoices(held: Levels, wanted: Levels, pages: number, byteMs: number): number[][] {
  const rowMs = EXECUTION_MS[pages > 1 ? 'grayscale' : 'monochrome'].shiftedRow;
  const choose = (headerBytes: number): number[] => {
    // In grayscale, a wrong byte is taken to be wrong in half of the pages.
    const columnCost = (rowMs / byteMs + pages + headerBytes) / (COMMAND_BYTES * Math.ceil(pages / 2));
    return Array.from({ length: ROWS }, (_, row) => {
      let [best, least] = [0, mending(held, wanted, row, 0, Infinity)];
      for (let far = 1; far < WIDTH && far * columnCost < least; far++) {
        for (const by of [far, -far]) {
          const cost = far * columnCost + mending(held, wanted, row, by, least - far * columnCost);
          if (cost < least) [best, least] = [by, cost];
        }
      }
      return best;
    });
  };
  const shared = choose(0);
  if (shared.every((by) => by === 0)) return [];
  const alone = choose(SHIFT_HEADER_BYTES);
  return alone.every((by, row) => by === shared[row]) ? [shared] : [shared, alone];
}

/** 5.8. Adds the shifts, which bring in the columns of `wanted`, and gives the pages that they leave. */
export function shiftRows(draft: Draft, held: Pages, wanted: Pages, distances: readonly number[]): Pages {
  for (const [direction, sign] of [
    ['left', 1],
    ['right', -1],
  ] as const) {
    for (let step = 0; ; step++) {
      const rows = distances.reduce((mask, by, row) => mask | (Number(by * sign > step) << row), 0);
      if (rows === 0) break;
      const sources = rowsIn(rows).map((row) => {
        const toGo = Math.abs(distances[row] ?? 0) - step;
        return row * WIDTH + (direction === 'left' ? WIDTH - toGo : toGo - 1);
      });
      const data = Uint8Array.from(wanted.flatMap((page) => sources.map((at) => page[at] ?? 0)));
      const command = { name: 'writeWithShift', direction, rows, data } as const;
      draft.add(command, SHIFT_HEADER_BYTES + data.length, shiftMs(command));
    }
  }
  return held.map((before, index) => {
    const page = (wanted[index] ?? before).slice();
    distances.forEach((by, row) => {
      const [lost, gained] = [Math.max(by, 0), Math.max(-by, 0)];
      page.set(before.subarray(row * WIDTH + lost, (row + 1) * WIDTH - gained), row * WIDTH + gained);
    });
    return page;
  });
}
