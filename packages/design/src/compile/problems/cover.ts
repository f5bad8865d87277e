import { getModule } from '@vfd-studio/protocol';
import { drawItem, instantOf, itemBounds } from '../../draw/items.ts';
import { findPicture } from '../../model/find.ts';
import { kindOf, type Item } from '../../model/items/kinds.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { CLEAR, createRaster, DARK, LIT, type Point, type Raster, type Rect } from '../../raster/raster.ts';

/** Says which inks of an item count. */
export type InkTest = (ink: number, item: Item) => boolean;

export const isLit: InkTest = (ink) => ink !== CLEAR && ink !== DARK;

/** Whether the ink can change the dot under it. */
export const isCovering: InkTest = (ink, { blend }) =>
  ink !== CLEAR && (ink !== DARK || blend === 'normal' || blend === 'mask');

/** The part of a canvas that the glass shows. A picture is shown whole. */
export function shownArea(project: Project, canvas: Canvas): Rect {
  const { width, height } = findPicture(project, canvas.id) ? canvas : getModule(project.module).spec;
  return { x: 0, y: 0, width: Math.min(width, canvas.width), height: Math.min(height, canvas.height) };
}

export const itemsAbove = ({ items }: Canvas, item: Item): Item[] =>
  items.slice(items.findIndex(({ id }) => id === item.id) + 1).filter(({ visible }) => visible);

/** Each look that an item has in the canvas's frames. One that changes with time may light any dot of its bounds. */
export function looksOf(project: Project, canvas: Canvas, item: Item): Raster[] {
  if (!kindOf(item).fitsInPicture) {
    const { width, height } = itemBounds(project, item);
    return [createRaster(width, height, LIT)];
  }
  const first = instantOf(canvas, { atRest: true });
  return [...new Set(canvas.frames.map((_, frame) => drawItem(project, item, { ...first, frame })))];
}

/** Whether `test` holds for a dot of this look of an item within `area`. It is given the dot's index in the area. */
export function someDot(
  look: Raster,
  corner: Point,
  area: Rect,
  test: (ink: number, at: number) => boolean,
): boolean {
  const right = Math.min(area.x + area.width, corner.x + look.width);
  const bottom = Math.min(area.y + area.height, corner.y + look.height);
  for (let y = Math.max(area.y, corner.y); y < bottom; y++) {
    for (let x = Math.max(area.x, corner.x); x < right; x++) {
      const ink = look.inks[(y - corner.y) * look.width + x - corner.x] ?? CLEAR;
      if (test(ink, (y - area.y) * area.width + x - area.x)) return true;
    }
  }
  return false;
}

/** The visible items above this one that change its area in any frame. */
export function coveringItems(project: Project, canvas: Canvas, item: Item): Item[] {
  const area = itemBounds(project, item);
  return itemsAbove(canvas, item).filter((upper) =>
    looksOf(project, canvas, upper).some((look) =>
      someDot(look, upper, area, (ink) => isCovering(ink, upper)),
    ),
  );
}
