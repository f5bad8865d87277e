import { overHid } from '../../links/hid.ts';
import type { DisplayModule } from '../../module.ts';
import { gp1212a02aCharset } from './charset.ts';
import { commandSet, identification, serialWire } from './codec.ts';
import type { Gp1212a02aCommand } from './commands.ts';
import { Gp1212a02aEmulator } from './emulator.ts';
import { createPlanner } from './frames.ts';
import { spec } from './spec.ts';
import { uploadRules } from './upload-rules.ts';

export type { Gp1212a02aCommand };
export { blankScreen as gp1212a02aBlankScreen } from './frames.ts';
export { windowWrites as gp1212a02aWindowWrites } from './planning/runs.ts';

export const gp1212a02a: DisplayModule<Gp1212a02aCommand> = {
  spec,
  commands: commandSet.infos,
  wires: [serialWire, overHid(serialWire)],
  identification,
  uploadRules,
  charset: gp1212a02aCharset,
  describe: commandSet.describe,
  busyMs: commandSet.busyMs,
  createEmulator: () => new Gp1212a02aEmulator(),
  createPlanner,
};
