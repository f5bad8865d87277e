import { CAPACITY, shownAddress, stepDdRamAddress } from './addresses.ts';
import { shapesOf, type Shape, type Vfm204Cell } from './cells.ts';
import { BLANK } from './charset.ts';
import type { Vfm204Command } from './commands.ts';
import { CELL_HEIGHT, COLUMNS, USER_CHARACTERS } from './spec.ts';

/** What a planner has left in the module. */
export interface Contents {
  readonly slots: readonly (Shape | undefined)[];
  /** DD RAM by address, all of which is on the glass. A code that is absent is blank. */
  readonly codes: readonly number[];
  /** Display shifts to the left. */
  readonly shifted: number;
  /** The address counter, where it is known to be in DD RAM. */
  readonly counter?: number;
}

export const CLEARED: Contents = { slots: [], codes: [], shifted: 0 };

/** Times on the link. One bridge puts a byte before data below 20H. */
interface Prices {
  readonly instructionMs: number;
  readonly characterMs: number;
  readonly lowDataMs: number;
}

interface Place {
  readonly address: number;
  readonly cell: Vfm204Cell;
  /** Counts cells in reading order. */
  readonly at: number;
}

/** 7.3. Rows 1 and 3 are one ring of characters, and rows 2 and 4 another. */
const RING = CAPACITY / 2;
const SLOTS = Array.from({ length: USER_CHARACTERS }, (_, slot) => slot);

/** Gives each new shape a user character that is no longer needed, and leaves the others where they are. */
function assignSlots(
  { slots, codes }: Contents,
  places: readonly Place[],
  shapes: readonly Shape[],
): Contents['slots'] {
  const assigned = [...slots];
  const waiting = new Set(shapes.filter((shape) => !slots.includes(shape)));
  const free = new Set(SLOTS.filter((slot) => !shapes.includes(slots[slot] ?? '')));
  const offers = [...free].flatMap((slot) => {
    const showing = places.filter(({ address }) => codes[address] === slot);
    const rows = slots[slot]?.split(',');
    return [...waiting].map((shape) => {
      // An empty slot keeps more shapes for later. Otherwise, count the cells and rows that need no write.
      if (!rows) return { slot, shape, saved: Infinity };
      const cells = showing.filter(({ cell }) => cell === shape).length;
      const sameRows = shape.split(',').filter((row, y) => row === rows[y]).length;
      return { slot, shape, saved: 2 * cells + sameRows - (cells < showing.length ? CELL_HEIGHT : 0) };
    });
  });
  for (const { slot, shape } of offers.sort(
    (a, b) => Number(b.saved > a.saved) - Number(b.saved < a.saved),
  )) {
    if (!free.has(slot) || !waiting.delete(shape)) continue;
    free.delete(slot);
    assigned[slot] = shape;
  }
  return assigned;
}

/** The commands that show `cells` after `by` display shifts to the left, or to the right if it is negative. */
export function planUpdate(
  held: Contents,
  cells: readonly Vfm204Cell[],
  by: number,
  prices: Prices,
): { commands: Vfm204Command[]; ms: number; after: Contents } {
  const shifted = (held.shifted + by + RING) % RING;
  const places = cells
    .map((cell, at) => ({
      cell,
      at,
      address: shownAddress(Math.floor(at / COLUMNS), at % COLUMNS, 2, shifted) ?? 0,
    }))
    .sort((a, b) => a.address - b.address);
  const slots = assignSlots(held, places, shapesOf(cells));
  const codeOf = (cell: Vfm204Cell): number => (typeof cell === 'number' ? cell : slots.indexOf(cell));
  const dataMs = (data: number): number => (data < BLANK ? prices.lowDataMs : prices.characterMs);
  const codes = [...held.codes];
  const commands: Vfm204Command[] = [];
  let ms = 0;
  let counter = by === 0 ? held.counter : undefined;
  let undefinedSlots = SLOTS.filter((slot) => slots[slot] !== held.slots[slot]);

  function add(command: Vfm204Command): void {
    commands.push(command);
    ms += command.name === 'writeData' ? dataMs(command.data) : prices.instructionMs;
  }

  /** 7.4. Writes the rows that differ. */
  function define(chosen: readonly number[]): void {
    let next: number | undefined;
    for (const slot of chosen) {
      const [before, rows] = [held.slots[slot], slots[slot]].map((shape) => shape?.split(',').map(Number));
      rows?.forEach((data, y) => {
        if (data === before?.[y]) return;
        const address = slot * CELL_HEIGHT + y;
        if (y > 0 && next === address - 1 && prices.lowDataMs < prices.instructionMs)
          add({ name: 'writeData', data: rows[y - 1] ?? 0 });
        else if (next !== address) add({ name: 'setCgRamAddress', address });
        add({ name: 'writeData', data });
        [next, counter] = [address + 1, undefined];
      });
    }
    undefinedSlots = undefinedSlots.filter((slot) => !chosen.includes(slot));
  }

  /** Whether `address` needs no instruction after `from`. One unchanged cell can cost less than an address. */
  const reaches = (from: number | undefined, address: number): boolean =>
    from === address ||
    (from !== undefined &&
      stepDdRamAddress(from, 1, 2) === address &&
      dataMs(codes[from] ?? BLANK) < prices.instructionMs);

  /**
   * The changed cells whose characters are ready. The run at the address counter goes first. The others follow in
   * reading order, which leaves the counter where text or a bar is likely to grow.
   */
  function changedPlaces(): Place[] {
    const runs: { first: Place; places: Place[] }[] = [];
    let next: number | undefined;
    for (const place of places) {
      const data = codeOf(place.cell);
      if (data === (codes[place.address] ?? BLANK) || undefinedSlots.includes(data)) continue;
      if (reaches(next, place.address)) runs.at(-1)?.places.push(place);
      else runs.push({ first: place, places: [place] });
      next = stepDdRamAddress(place.address, 1, 2);
    }
    const turnOf = ({ address, at }: Place): number => (reaches(counter, address) ? -1 : at);
    return runs.sort((a, b) => turnOf(a.first) - turnOf(b.first)).flatMap((run) => run.places);
  }

  function writeCells(): void {
    for (const { address, cell } of changedPlaces()) {
      const data = codeOf(cell);
      if (!reaches(counter, address)) add({ name: 'setDdRamAddress', address });
      else if (counter !== address) add({ name: 'writeData', data: codes[counter ?? 0] ?? BLANK });
      add({ name: 'writeData', data });
      codes[address] = data;
      counter = stepDdRamAddress(address, 1, 2);
    }
  }

  /** The slots whose new shapes would appear only where they belong. */
  const safeSlots = (): number[] =>
    undefinedSlots.filter((slot) =>
      places.every(({ address, cell }) => codes[address] !== slot || codeOf(cell) === slot),
    );

  for (let step = 0; step < Math.abs(by); step++)
    add({ name: 'shift', target: 'display', direction: by > 0 ? 'left' : 'right' });
  define(safeSlots());
  writeCells();
  while (undefinedSlots.length > 0) {
    const safe = safeSlots();
    // Where characters wait for each other's cells, one of them has to go first.
    define(safe.length > 0 ? safe : undefinedSlots.slice(0, 1));
    writeCells();
  }
  return { commands, ms, after: { slots, codes, shifted, counter } };
}
