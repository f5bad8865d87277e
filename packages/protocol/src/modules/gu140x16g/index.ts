import type { DisplayModule } from '../../module.ts';
import { charset } from './charset.ts';
import { commandInfos, commandSet, recovery, wires } from './codec.ts';
import type { Gu140x16gCommand } from './commands.ts';
import { Gu140x16gEmulator } from './emulator.ts';
import { createPlanner } from './frames.ts';
import { port } from './port.ts';
import { spec } from './spec.ts';

export type { Gu140x16gCommand };

export const gu140x16g: DisplayModule<Gu140x16gCommand> = {
  spec,
  commands: commandInfos,
  wires,
  recovery,
  port,
  charset,
  describe: commandSet.describe,
  busyMs: commandSet.busyMs,
  createEmulator: () => new Gu140x16gEmulator(),
  createPlanner,
};
