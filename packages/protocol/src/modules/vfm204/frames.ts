import { inputError } from '../../errors.ts';
import { serialCost, stepsMs } from '../../links/cost.ts';
import { msg } from '../../message.ts';
import type { FramePlanner, LinkCost, Step } from '../../module.ts';
import { shownAddress } from './addresses.ts';
import { cellsOf, shapesOf, type Vfm204Cell } from './cells.ts';
import { commandSet, wires } from './codec.ts';
import type { Vfm204Command } from './commands.ts';
import { COLUMNS, spec, USER_CHARACTERS } from './spec.ts';
import { CLEARED, planUpdate, type Contents } from './update.ts';

const DEFAULT_LINK = serialCost(wires[0].id, 9600);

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

/** 7.5.5. A display shift moves all four rows, so it pays only where little else stands beside a scroll. */
const SHIFTS = [1, -1, 2, -2, 3, -3];

/** As a frame planner, but for cells, which can also be ROM characters. `at` counts cells in reading order. */
export function createCellPlanner(link: LinkCost = DEFAULT_LINK): {
  next(
    cells: readonly Vfm204Cell[],
    cursor?: { at: number; underline: boolean; blink: boolean },
  ): Step<Vfm204Command>[];
} {
  const msOf = (command: Vfm204Command): number =>
    stepsMs({ wires, busyMs: commandSet.busyMs }, link, [{ command }]);
  const prices = {
    instructionMs: msOf({ name: 'setDdRamAddress', address: 0 }),
    characterMs: msOf({ name: 'writeData', data: 0x20 }),
    lowDataMs: msOf({ name: 'writeData', data: 0 }),
  };
  let held: Contents | undefined;
  let control = { cursor: false, blink: false };
  return {
    next(cells, cursor) {
      const shapes = shapesOf(cells);
      if (shapes.length > USER_CHARACTERS) {
        const message = msg`The picture needs ${shapes.length} user characters, but the ${spec.model} has ${USER_CHARACTERS}.`;
        throw inputError(
          message,
          msg`Draw in fewer cells, or repeat the same cells. Blank and full ones are free.`,
        );
      }
      const start = held ? [] : BLANK_SCREEN;
      let best = planUpdate(held ?? CLEARED, cells, 0, prices);
      for (const by of SHIFTS) {
        if (!held || Math.abs(by) * prices.instructionMs >= best.ms) break;
        const shifted = planUpdate(held, cells, by, prices);
        if (shifted.ms < best.ms) best = shifted;
      }
      held = best.after;
      const commands = [...best.commands];
      // 7.1. The cursor stands at the address counter.
      const address =
        cursor && shownAddress(Math.floor(cursor.at / COLUMNS), cursor.at % COLUMNS, 2, held.shifted);
      if (address !== undefined && address !== held.counter) {
        commands.push({ name: 'setDdRamAddress', address });
        held = { ...held, counter: address };
      }
      const wanted = { cursor: cursor?.underline ?? false, blink: cursor?.blink ?? false };
      if (wanted.cursor !== control.cursor || wanted.blink !== control.blink)
        commands.splice(cursor ? commands.length : 0, 0, {
          name: 'controlDisplay',
          display: true,
          ...wanted,
        });
      control = wanted;
      return [...start, ...commands].map((command) => ({ command }));
    },
  };
}

export function createPlanner(link?: LinkCost): FramePlanner<Vfm204Command> {
  const planner = createCellPlanner(link);
  return { next: (frame) => planner.next(cellsOf(frame)) };
}
