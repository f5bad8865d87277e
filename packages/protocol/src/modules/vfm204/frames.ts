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

/** The cells in the order of their addresses: row 1 runs on into row 3 (7.3). */
const PLACES = Array.from({ length: ROWS * COLUMNS }, (_, at) => ({
  at,
  address: shownAddress(Math.floor(at / COLUMNS), at % COLUMNS, 2, 0) ?? 0,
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

function writeChanges(shown: readonly number[], wanted: readonly number[]): Vfm204Command[] {
  const commands: Vfm204Command[] = [];
  let counter: number | undefined;
  for (const { at, address } of PLACES) {
    if (wanted[at] === shown[at]) continue;
    if (address !== counter) commands.push({ name: 'setDdRamAddress', address });
    commands.push({ name: 'writeData', data: wanted[at] ?? BLANK });
    counter = stepDdRamAddress(address, 1, 2);
  }
  return commands;
}

/** As a frame planner, but for cells, which can also be ROM characters. */
export function createCellPlanner(): { next(cells: readonly Vfm204Cell[]): Step<Vfm204Command>[] } {
  const slots = new Array<Shape | undefined>(USER_CHARACTERS).fill(undefined);
  let shown: number[] | undefined;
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
      const start = shown ? [] : BLANK_SCREEN;
      const definitions = defineShapes(slots, shapes);
      const wanted = cells.map((cell) => (typeof cell === 'number' ? cell : slots.indexOf(cell)));
      const writes = writeChanges(shown ?? wanted.map(() => BLANK), wanted);
      shown = wanted;
      return [...start, ...definitions, ...writes].map((command) => ({ command }));
    },
  };
}

export function createPlanner(): FramePlanner<Vfm204Command> {
  const planner = createCellPlanner();
  return { next: (frame) => planner.next(cellsOf(frame)) };
}
