import { packColumns } from '../../columns.ts';
import type { FramePlanner, LinkCost, PlannerOptions, Step } from '../../module.ts';
import { checkFrameSize } from '../frame-size.ts';
import type { Gp1212a02aCommand } from './commands.ts';
import { drawOnDark, UpdatePlanner } from './planning/planner.ts';
import { unitOf } from './planning/tariff.ts';
import { spec } from './spec.ts';

/**
 * From any state to a dark screen at full brightness with no box selected. It needs no reset and keeps flash.
 * @internal
 */
export function blankScreen(): Step<Gp1212a02aCommand>[] {
  const commands: Gp1212a02aCommand[] = [
    { name: 'controlMacro', action: 'stop' },
    { name: 'stopScroll' },
    { name: 'hideClock' },
    { name: 'selectTextBox', box: 0 },
    { name: 'selectBitmapBox', box: 0 },
    { name: 'setCharacterStyle', reverse: false, size: 'normal' },
    // This also ends all blinking (4-1-1).
    { name: 'clearDisplay' },
    { name: 'setDimming', percent: 100 },
    { name: 'setPower', on: true },
  ];
  return commands.map((command) => ({ command }));
}

/**
 * After its first frame a planner owns the BMP boxes and data memory. With `ownsUserCharacters` it also owns those,
 * and the font and address of text. It never touches flash.
 */
export function createPlanner(link?: LinkCost, options?: PlannerOptions): FramePlanner<Gp1212a02aCommand> {
  const unit = unitOf(link);
  let updates: UpdatePlanner | undefined;
  return {
    next(frame, upcoming = []) {
      checkFrameSize(frame, spec);
      const wanted = packColumns(frame);
      if (updates) return updates.next(wanted, upcoming).map((command) => ({ command }));
      updates = new UpdatePlanner(wanted, unit, options?.ownsUserCharacters ?? false);
      return [...blankScreen(), ...drawOnDark(wanted, unit).map((command) => ({ command }))];
    },
  };
}
