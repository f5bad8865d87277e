import { ROWS, WIDTH } from '../spec.ts';
import { everyAddress, type Block } from './blocks.ts';

/** A block whose dots have moved `by` columns to the left, or to the right if that is negative. */
export interface Slide {
  readonly block: Block;
  readonly by: number;
}

const DISTANCES = Array.from({ length: 16 }, (_, n) => [n + 1, -n - 1]).flat();
/** Fewer changed bytes in a row match by chance, and are cheap to send anyway. */
const LEAST_MOVED = 16;

/** The stretch of a row in which one distance explains the most changes. */
function slideInRow(shown: Uint8Array, wanted: Uint8Array, row: number): Slide | undefined {
  let changes = 0;
  for (let at = row; at < wanted.length; at += ROWS) if (shown[at] !== wanted[at]) changes++;
  let best: Slide | undefined;
  let most = LEAST_MOVED - 1;
  for (const by of DISTANCES) {
    if (most >= changes - Math.abs(by)) break;
    let [first, moved] = [0, 0];
    for (let x = Math.max(0, -by), end = Math.min(WIDTH, WIDTH - by); x < end; x++) {
      const at = x * ROWS + row;
      if (wanted[at] !== shown[at + by * ROWS]) moved = 0;
      else if (wanted[at] !== shown[at]) {
        if (moved++ === 0) first = x;
        if (moved <= most) continue;
        most = moved;
        best = { by, block: { x: first, row, width: x - first + 1, rows: 1 } };
      }
    }
  }
  return best;
}

export function hasSlid(before: Uint8Array, after: Uint8Array, { block, by }: Slide): boolean {
  const stays = { ...block, x: block.x + Math.max(0, -by), width: block.width - Math.abs(by) };
  return everyAddress(stays, (at) => after[at] === before[at + by * ROWS]);
}

/** At most one in each row. A block includes the columns that have just come in. */
export function findSlides(shown: Uint8Array, wanted: Uint8Array): Slide[] {
  const slides: Slide[] = [];
  const slid = (slide: Slide): boolean => hasSlid(shown, wanted, slide);
  for (let row = 0; row < ROWS; row++) {
    const found = slideInRow(shown, wanted, row);
    if (!found) continue;
    const { by } = found;
    const x = found.block.x + Math.min(0, by);
    let block = { ...found.block, x, width: found.block.width + Math.abs(by) };
    const last = slides.at(-1)?.block;
    const joins = (other: number): boolean => {
      const line = { ...block, row: other, rows: 1 };
      return slid({ by, block: line }) && !everyAddress(line, (at) => shown[at] === wanted[at]);
    };
    const top = last ? last.row + last.rows : 0;
    while (block.row > top && joins(block.row - 1))
      block = { ...block, row: block.row - 1, rows: block.rows + 1 };
    for (; row + 1 < ROWS && joins(row + 1); row++) block = { ...block, rows: block.rows + 1 };
    slides.push({ block, by });
  }
  return slides;
}
