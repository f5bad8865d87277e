import { getModule } from '@vfd-studio/protocol';
import { kindOf, type Item } from '../model/items/kinds.ts';
import type { TextItem } from '../model/items/text.ts';
import { MAX_CANVAS } from '../model/schema-parts.ts';
import type { Project } from '../model/schema.ts';
import { snapItem } from '../model/snap.ts';
import { layOutText } from '../model/text/layout.ts';
import { fontCell } from '../model/text/pixel-font.ts';
import type { Point, Size } from '../raster/raster.ts';
import { clamp } from '../raster/rect.ts';
import { itemBounds, surroundingsOf } from './items.ts';

export type Axis = 'x' | 'y';
/** The side of a box that a handle moves, on each axis: -1 the near one, 1 the far one, 0 neither. */
export type Handle = Readonly<Record<Axis, -1 | 0 | 1>>;

export const EXTENT = { x: 'width', y: 'height' } as const;
/** The widest step, in dots, of any module's grid for items. */
export const LONGEST_STEP = 40;
/** The largest coordinate that still fits in a project file after snapping to a grid. */
const FARTHEST = MAX_CANVAS.width - LONGEST_STEP;

/** The item at the nearest place and size that it may have. With `onGrid`, one that the module's own means take. */
export function settleItem<Own extends Item>(project: Project, item: Own, onGrid = false): Own {
  const { spec } = getModule(project.module);
  const near = { ...item, x: clamp(item.x, -FARTHEST, FARTHEST), y: clamp(item.y, -FARTHEST, FARTHEST) };
  if ('width' in near) near.width = Math.min(near.width, FARTHEST);
  if (!onGrid) return snapItem(near, spec);
  const snapped: Item = snapItem({ ...near, sendAs: 'module' }, spec);
  const size = 'width' in snapped && { width: snapped.width, height: snapped.height };
  return { ...near, x: snapped.x, y: snapped.y, ...size };
}

/** The sides that the handle does not move stay where they are. An item of a fixed size stays as it is. */
export function resizeItem(
  project: Project,
  item: Item,
  handle: Handle,
  by: Point,
  frame = 0,
  onGrid = false,
): Item {
  const old = itemBounds(project, item, frame);
  const size = {
    width: clamp(old.width + handle.x * by.x, 1, FARTHEST),
    height: clamp(old.height + handle.y * by.y, 1, MAX_CANVAS.height),
  };
  const wanted = kindOf(item).resize?.(item, size, surroundingsOf(project), frame);
  if (!wanted) return item;
  const resized = settleItem(project, wanted, onGrid);
  const now = itemBounds(project, resized, frame);
  const start = (axis: Axis): number =>
    resized[axis] + old[axis] - now[axis] + (handle[axis] < 0 ? old[EXTENT[axis]] - now[EXTENT[axis]] : 0);
  return settleItem(project, { ...resized, x: start('x'), y: start('y') }, onGrid);
}

/** Keeps the top left corner. */
export function resizeTo(project: Project, item: Item, { width, height }: Size, frame = 0): Item {
  const now = itemBounds(project, item, frame);
  return resizeItem(project, item, { x: 1, y: 1 }, { x: width - now.width, y: height - now.height }, frame);
}

/** The smallest box that holds its text. It wraps only at the screen's right edge, and if there is room below. */
export function fitBoxToText(project: Project, text: TextItem): Item {
  const { spec } = getModule(project.module);
  const cell = fontCell(text.font, project.fonts);
  const typed = itemBounds(project, { ...text, box: undefined });
  const width = Math.ceil(typed.width / Math.max(cell.width, 1)) * cell.width;
  const fitted = resizeTo(project, text, { width, height: typed.height });
  const columns = Math.floor((spec.width - text.x) / Math.max(cell.width, 1));
  if (columns < 1 || columns * cell.width >= width) return fitted;
  const lines = layOutText({ ...text, box: { columns, lines: 1 } }, project).linesNeeded;
  const wrapped = { ...text, box: { columns, lines } };
  const { height, overflows } = layOutText(wrapped, project);
  return text.y + height <= spec.height && !overflows ? wrapped : fitted;
}
