import { cellsOf, DARK, GRIDS, type Grid } from './grids.ts';
import { PEN, WRITE } from './tariff.ts';
import { SLOTS, type Tiles } from './tiles.ts';

/** A cheaper frame, in bytes, leaves too little to save. */
const LEAST_PAID = 64;
/** A trial takes this many dear frames. It is slow, so a rest follows, longer each time. */
const [TRIAL_FRAMES, LONGEST_REST] = [16, 256];

/** The letters of a few pages repeat too, but the pages may well return whole. */
const LEAST_FRAMES = 4;

interface Estimate {
  readonly grid: Grid;
  readonly cost: number;
  readonly outlay: number;
}

/** An outlay is paid once, and such frames are taken to go on for several trials' length. */
const longRun = ({ cost, outlay }: Estimate): number => 4 * cost + outlay;

/** What the frames of a trial would have cost on one grid. */
class Tally {
  readonly grid: Grid;
  #drawing = 0;
  /** By key: how often the dots were needed, and what they cost without a tile. */
  readonly #shapes = new Map<number, { count: number; bytes: number }>();

  constructor(grid: Grid) {
    this.grid = grid;
  }

  add(wanted: Uint8Array, marks: Uint8Array, allChanges: number): void {
    let [outside, row, gap] = [allChanges, -1, 0];
    for (const cell of cellsOf(this.grid, wanted, marks)) {
      if (cell.row !== row) [row, gap] = [cell.row, PEN];
      if (cell.changes === 0) {
        gap++;
        continue;
      }
      this.#drawing += 1 + Math.min(gap, PEN);
      outside -= cell.changes;
      gap = 0;
      if (cell.key === DARK) continue;
      let shape = this.#shapes.get(cell.key);
      if (!shape) this.#shapes.set(cell.key, (shape = { count: 0, bytes: 0 }));
      shape.count++;
      shape.bytes += WRITE + cell.changes;
    }
    this.#drawing += 2 * outside;
  }

  estimate(tiles: Tiles): Estimate {
    const shapes = [...this.#shapes.values()];
    const held = shapes
      .filter(({ count }) => count > 1)
      .sort((a, b) => b.bytes - a.bytes)
      .slice(0, SLOTS);
    const sum = (some: typeof shapes): number => some.reduce((all, { bytes }) => all + bytes, 0);
    const { grid } = this;
    return { grid, cost: this.#drawing + sum(shapes) - sum(held), outlay: tiles.outlay(grid, held.length) };
  }
}

interface Trial {
  readonly tallies: readonly Tally[];
  readonly frames: Uint8Array[];
  paid: number;
}

/** Looks for a grid on which tiles would have halved what recent frames cost, and saved their own outlay. */
export class GridSearch {
  grid?: Grid;
  #trial?: Trial;
  #resting = 0;
  #nextRest = TRIAL_FRAMES;

  /** `paid` is the bytes that drew these changes. */
  note(wanted: Uint8Array, marks: Uint8Array, paid: number, tiles: Tiles): void {
    if (this.#resting-- > 0) return;
    // Whole pictures that return are cheaper from data memory.
    if (this.#trial?.frames.some((frame) => frame.every((byte, at) => byte === wanted[at])))
      return this.#rest();
    if (paid < LEAST_PAID) return;
    const trial: Trial = (this.#trial ??= {
      tallies: GRIDS.map((grid) => new Tally(grid)),
      frames: [],
      paid: 0,
    });
    trial.paid += paid;
    trial.frames.push(wanted);
    const changes = marks.reduce((sum, mark) => sum + mark, 0);
    for (const tally of trial.tallies) tally.add(wanted, marks, changes);
    if (trial.frames.length < LEAST_FRAMES) return;
    const { grid, cost, outlay } = trial.tallies
      .map((tally) => tally.estimate(tiles))
      .reduce((best, next) => (longRun(next) < longRun(best) ? next : best));
    const pays = cost < trial.paid / 2 && cost + outlay < trial.paid;
    if (pays) this.grid = grid;
    if (pays || trial.frames.length === TRIAL_FRAMES) this.#rest();
  }

  #rest(): void {
    this.#trial = undefined;
    this.#resting = this.#nextRest = Math.min(2 * this.#nextRest, LONGEST_REST);
  }
}
