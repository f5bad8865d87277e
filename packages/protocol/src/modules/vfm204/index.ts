import type { DisplayModule } from '../../module.ts';
import { cellsOf, shapesOf } from './cells.ts';
import { vfm204Charset } from './charset.ts';
import { commandInfos, commandSet, wires } from './codec.ts';
import type { Vfm204Command } from './commands.ts';
import { Vfm204Emulator } from './emulator.ts';
import { createCellPlanner, createPlanner } from './frames.ts';
import { spec, USER_CHARACTERS } from './spec.ts';

export type { Vfm204Command };

export const vfm204: DisplayModule<Vfm204Command> = {
  spec,
  commands: commandInfos,
  wires,
  charset: vfm204Charset,
  describe: commandSet.describe,
  busyMs: commandSet.busyMs,
  createEmulator: () => new Vfm204Emulator(),
  createPlanner,
};

/** For screens that mix ROM characters with dots. @internal */
export const vfm204Cells = {
  userCharacters: USER_CHARACTERS,
  fromPicture: cellsOf,
  shapesOf,
  codesOf: (character: string) => vfm204Charset.codesOf(character),
  createPlanner: createCellPlanner,
};
