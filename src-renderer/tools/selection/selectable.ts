import type { DotSelection, Patch } from '@vfd-studio/design/edit';
import type { Raster } from '@vfd-studio/design/raster';
import { Message } from '@vfd-studio/protocol';
import type { StrokeHandler } from '../../canvas/stroke-tracker.ts';

/** What the selection tools and the clipboard work on: an item's dots, or a glyph. */
export interface Selectable {
  selection(): DotSelection | undefined;
  select(selection: DotSelection | undefined): void;
  /** Returns a function that restores the selection as it is at this call. */
  remember(): () => void;
  hasDots(): boolean;
  /** At the size of the canvas. */
  raster(): Raster;
  beginMoving(selection: DotSelection): StrokeHandler | undefined;
  /** With nothing selected, all of its dots. */
  copy(): Patch | undefined;
  paste(dots: Patch): void;
  /** `label` names the undo step. */
  remove(label: Message): void;
}
