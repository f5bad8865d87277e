import type { CProgram } from '../../compile/c-program.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Scene } from '../../model/schema.ts';
import type { Rect } from '../../raster/raster.ts';
import type { CFields } from './field-code.ts';

export interface ItemSetting {
  readonly program: CProgram;
  readonly fields: CFields;
  readonly scene: Scene;
}

/** An item in C. Its condition and its blend are the scene's to write. */
export interface CItem {
  /** All that it can ever paint. */
  readonly bounds: Rect;
  /** Statements that paint it on the tile `to`, as it is in `view`. */
  readonly paint: readonly string[];
  /** Expressions of the views `now` and `shown`. If none holds, it looks the same in both. */
  readonly changed: readonly string[];
  /**
   * An expression of `view` for when its motion ends, which a scene's length follows: a scroll's `scrollTravelMs`, or
   * the `roundMs` of a text that scrolls in its box, and 0 while that text fits.
   */
  readonly motionMs?: string;
  /** Of a text that is set in glyphs: a statement that lays it out in the `text_cells` named `text`, as it is in `view`. */
  readonly layOut?: string;
}

/** It throws a `VfdError` that names the item, if it cannot be exported. */
export type ItemWriter<Own extends Item> = (item: Own, setting: ItemSetting) => CItem;

export const areaOf = ({ x, y, width, height }: Rect): string => `{${x}, ${y}, ${width}, ${height}}`;
