import type { DisplayModule } from '../../module.ts';
import { charset } from './charset.ts';
import { commandSet, recovery, serialWire } from './codec.ts';
import type { Tgp1118ba4Command } from './commands.ts';
import { Tgp1118ba4Emulator } from './emulator.ts';
import { createPlanner } from './frames.ts';
import { spec } from './spec.ts';

export type { Tgp1118ba4Command };
export { drawScreen as tgp1118ba4Screen } from './frames.ts';

export const tgp1118ba4: DisplayModule<Tgp1118ba4Command> = {
  spec,
  commands: commandSet.infos,
  wires: [serialWire],
  recovery: { ...recovery, powerUpMs: 1820 },
  charset,
  describe: commandSet.describe,
  busyMs: commandSet.busyMs,
  createEmulator: () => new Tgp1118ba4Emulator(),
  createPlanner,
};
