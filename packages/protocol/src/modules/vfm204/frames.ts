import { VfdError } from '../../errors.ts';
import type { FramePlanner, Step } from '../../module.ts';
import { shownAddress, stepDdRamAddress } from './addresses.ts';
import { cellsOf, shapesOf, type Shape, type Vfm204Cell } from './cells.ts';
import { BLANK } from './charset.ts';
import type { Vfm204Command } from './commands.ts';
import { CELL_HEIGHT, COLUMNS, ROWS, spec, USER_CHARACTERS } from './spec.ts';

/** Each wire puts its own width in. */
const FUNCTION_SET: Vfm204Command = { name: 'setFunction', busWidth: 8, lines: 2, percent: 100 };

/** From any state to a blank screen at full brightness, with no cursor. */
const BLANK_SCREEN: readonly Vfm204Command[] = [
  FUNCTION_SET,
  // A bridge that a host left after a prefix byte misreads the first one.
  FUNCTION_SET,
  { name: 'clearDisplay' },
  { name: 'setEntryMode', direction: 'increment', shift: false },
  { name: 'controlDisplay', display: true, cursor: false, blink: false },
];

/** A scroll that has fallen further behind than this is written again. */
const LONGEST_SHIFT = 3;
/** 7.3. Rows 1 and 3 are one ring of characters, and rows 2 and 4 another. */
const RING = 2 * COLUMNS;

/** The cells in the order of their addresses, once the display has been shifted so far to the left. */
const placesAfter = (shifted: number): { at: number; address: number }[] =>
  Array.from({ length: ROWS * COLUMNS }, (_, at) => ({
    at,
    address: shownAddress(Math.floor(at / COLUMNS), at % COLUMNS, 2, shifted) ?? 0,
  })).sort((a, b) => a.address - b.address);

/** Gives each new shape a user character that is no longer needed, and leaves the others where they are. */
function defineShapes(slots: (Shape | undefined)[], shapes: readonly Shape[]): Vfm204Command[] {
  return shapes
    .filter((shape) => !slots.includes(shape))
    .flatMap((shape): Vfm204Command[] => {
      // An unused one is better than one that still shows until its cells are written.
      const unused = slots.indexOf(undefined);
      const slot = unused >= 0 ? unused : slots.findIndex((held) => !shapes.includes(held ?? ''));
      slots[slot] = shape;
      return [
        { name: 'setCgRamAddress', address: slot * CELL_HEIGHT },
        ...shape.split(',').map((row) => ({ name: 'writeData', data: Number(row) }) as const),
      ];
    });
}

/** `held` is the codes in DD RAM by address. One that is absent is blank. */
function writeChanges(held: readonly number[], wanted: readonly number[], shifted: number): Vfm204Command[] {
  const commands: Vfm204Command[] = [];
  let counter: number | undefined;
  for (const { at, address } of placesAfter(shifted)) {
    if (wanted[at] === (held[address] ?? BLANK)) continue;
    if (address !== counter) commands.push({ name: 'setDdRamAddress', address });
    commands.push({ name: 'writeData', data: wanted[at] ?? BLANK });
    counter = stepDdRamAddress(address, 1, 2);
  }
  return commands;
}

/** A bridge puts a byte before each instruction. */
const costOf = (commands: readonly Vfm204Command[]): number =>
  commands.reduce((sum, { name }) => sum + (name === 'writeData' ? 1 : 2), 0);

/** 7.5.5. A display shift moves all four rows, so it pays only where little else stands beside a scroll. */
function cheapestChange(
  held: readonly number[],
  wanted: readonly number[],
  from: number,
): { commands: Vfm204Command[]; shifted: number } {
  const shift: Vfm204Command = { name: 'shift', target: 'display', direction: 'left' };
  return Array.from({ length: LONGEST_SHIFT + 1 }, (_, by) => {
    const shifted = (from + by) % RING;
    return {
      shifted,
      commands: [...new Array<Vfm204Command>(by).fill(shift), ...writeChanges(held, wanted, shifted)],
    };
  }).reduce((best, plan) => (costOf(plan.commands) < costOf(best.commands) ? plan : best));
}

/** As a frame planner, but for cells, which can also be ROM characters. */
export function createCellPlanner(): { next(cells: readonly Vfm204Cell[]): Step<Vfm204Command>[] } {
  const slots = new Array<Shape | undefined>(USER_CHARACTERS).fill(undefined);
  const held: number[] = [];
  let shifted = 0;
  return {
    next(cells) {
      const shapes = shapesOf(cells);
      if (shapes.length > USER_CHARACTERS) {
        const message = `The picture needs ${shapes.length} user characters, but the ${spec.model} has ${USER_CHARACTERS}.`;
        throw new VfdError(
          'input',
          message,
          'Draw in fewer cells, or repeat the same cells. Blank and full ones are free.',
        );
      }
      const start = held.length > 0 ? [] : BLANK_SCREEN;
      const definitions = defineShapes(slots, shapes);
      const wanted = cells.map((cell) => (typeof cell === 'number' ? cell : slots.indexOf(cell)));
      const change =
        start.length > 0
          ? { shifted, commands: writeChanges(held, wanted, 0) }
          : cheapestChange(held, wanted, shifted);
      shifted = change.shifted;
      for (const { at, address } of placesAfter(shifted)) held[address] = wanted[at] ?? BLANK;
      return [...start, ...definitions, ...change.commands].map((command) => ({ command }));
    },
  };
}

export function createPlanner(): FramePlanner<Vfm204Command> {
  const planner = createCellPlanner();
  return { next: (frame) => planner.next(cellsOf(frame)) };
}
