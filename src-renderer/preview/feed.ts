import type { Point } from '@vfd-studio/design/raster';
import type { ModuleSpec } from '@vfd-studio/protocol';
import type { Showing } from '../playing/showing.ts';

/** What the preview shows. Supply a new object whenever the emulator was changed. */
export interface PreviewFeed {
  readonly emulator: Showing;
  readonly spec: ModuleSpec;
  /** The supplier moves the emulator's clock; otherwise it follows the real one. */
  readonly paused?: boolean;
  /** The emulator is played dots here, but an upload would have the module draw some of them from its ROM. */
  readonly standIns?: boolean;
  /** Dots to point out. */
  readonly marked?: readonly Point[];
}
