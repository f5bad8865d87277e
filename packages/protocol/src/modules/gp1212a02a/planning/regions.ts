import { ROWS } from '../spec.ts';
import { everyAddress, sizeOf, type Block } from './blocks.ts';
import type { Boxes } from './boxes.ts';
import type { DataMemory } from './data-memory.ts';
import type { Forecast } from './forecast.ts';
import { CHANGED, cheapestRuns, type Runs } from './runs.ts';
import { BOX_WRITE, COPY, price, SHORT, WRITE, type Unit } from './tariff.ts';

/** One way to bring a block up to date. A `store` that finds no room falls back on `otherwise`. */
export type Move =
  | { readonly kind: 'runs'; readonly runs: Runs }
  | { readonly kind: 'clear' | 'write' | 'recall'; readonly block: Block }
  | { readonly kind: 'store'; readonly block: Block; readonly otherwise: Plan };

export interface Plan {
  readonly moves: readonly Move[];
  /** A store counts less what it is expected to save later. */
  readonly cost: number;
}

export interface Situation {
  readonly wanted: Uint8Array;
  readonly marks: Uint8Array;
  readonly unit: Unit;
  readonly boxes: Boxes;
  readonly memory: DataMemory;
  readonly forecast: Forecast;
}

/** The block cut down to its changes, and its two sides at an unchanged row or else the widest unchanged columns. */
function survey(marks: Uint8Array, within: Block): { block: Block; halves: Block[] } | undefined {
  const middle = within.x + within.width / 2;
  let [left, right, changedRows, gap, cut] = [-1, -1, 0, 0, 0];
  for (let x = within.x; x < within.x + within.width; x++) {
    let bits = 0;
    for (let row = within.row; row < within.row + within.rows; row++) {
      if (marks[x * ROWS + row] === CHANGED) bits |= 1 << row;
    }
    if (bits === 0) continue;
    changedRows |= bits;
    const here = left < 0 ? 0 : x - right - 1;
    if (here > gap || (here === gap && Math.abs(x - middle) < Math.abs(cut - middle))) [gap, cut] = [here, x];
    if (left < 0) left = x;
    right = x;
  }
  if (left < 0) return undefined;
  const [row, end] = [31 - Math.clz32(changedRows & -changedRows), 32 - Math.clz32(changedRows)];
  const block = { x: left, row, width: right - left + 1, rows: end - row };
  for (let at = row; at < end; at++) {
    if (changedRows & (1 << at)) continue;
    return {
      block,
      halves: [
        { ...block, rows: at - row },
        { ...block, row: at, rows: end - at },
      ],
    };
  }
  const sides = [
    { ...block, width: cut - left },
    { ...block, x: cut, width: right + 1 - cut },
  ];
  return { block, halves: gap > 0 ? sides : [] };
}

function storePrice(block: Block, unit: Unit): number {
  if (block.rows === ROWS) return price(WRITE + sizeOf(block), unit);
  return Math.min(
    block.rows * price(WRITE + block.width, unit),
    block.width * price(WRITE + block.rows, unit),
  );
}

/**
 * The cheapest of runs, a box over all the changes, and the same choice for each half of them.
 * Halves are given up once they cost `limit`.
 */
export function planRegion(situation: Situation, within: Block, limit = Infinity): Plan {
  const { wanted, marks, unit, boxes, memory, forecast } = situation;
  const found = survey(marks, within);
  if (!found) return { moves: [], cost: 0 };
  const runs = cheapestRuns(marks, found.block, unit, true);
  let best: Plan = { moves: [{ kind: 'runs', runs }], cost: runs.cost };
  const offer = (move: Move, cost: number): void => {
    if (cost < best.cost) best = { moves: [move], cost };
  };
  const copy = price(COPY, unit);
  const unstored: Block[] = [];
  for (const block of [...boxes.around(found.block), found.block]) {
    const select = boxes.cost(block, unit);
    if (select + price(SHORT, unit) >= best.cost) continue;
    offer({ kind: 'write', block }, select + price(BOX_WRITE + sizeOf(block), unit));
    if (everyAddress(block, (at) => wanted[at] === 0))
      offer({ kind: 'clear', block }, select + price(SHORT, unit));
    else if (memory.find(wanted, block) !== undefined) offer({ kind: 'recall', block }, select + copy);
    else unstored.push(block);
  }
  // Two parts cost at least two commands.
  if (found.halves.length > 0 && best.cost > 2 * price(WRITE + 1, unit)) {
    const moves: Move[] = [];
    let cost = 0;
    for (const half of found.halves) {
      const part = cost < limit ? planRegion(situation, half, limit - cost) : { moves: [], cost: Infinity };
      moves.push(...part.moves);
      cost += part.cost;
    }
    if (cost < best.cost) best = { moves, cost };
  }
  const otherwise = best;
  for (const block of unstored) {
    const recall = boxes.cost(block, unit) + copy;
    const saving = otherwise.cost - recall;
    if (saving <= 0) continue;
    const store = storePrice(block, unit);
    const returns = forecast.returns(wanted, block);
    // The price is spread over this showing and the expected ones.
    if (returns > 0) offer({ kind: 'store', block, otherwise }, recall + store / (1 + returns));
  }
  return best;
}
