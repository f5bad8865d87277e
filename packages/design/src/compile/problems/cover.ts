import { getModule } from '@vfd-studio/protocol';
import { drawItem, fittingOf, instantOf, itemBounds } from '../../draw/items.ts';
import { findPicture } from '../../model/find.ts';
import { kindOf, type Item } from '../../model/items/kinds.ts';
import type { Frames } from '../../model/schema-parts.ts';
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

/** Each item is compared with every other, so its looks are kept while the project stays the same. */
const knownLooks = new WeakMap<Item, { project: Project; frames: Frames; looks: Raster[] }>();

/** Each look that an item has in the canvas's frames. One that changes with time may light any dot of its bounds. */
export function looksOf(project: Project, canvas: Canvas, item: Item): Raster[] {
  const known = knownLooks.get(item);
  if (known?.project === project && known.frames === canvas.frames) return known.looks;
  const looks = drawLooks(project, canvas, item);
  knownLooks.set(item, { project, frames: canvas.frames, looks });
  return looks;
}

function drawLooks(project: Project, canvas: Canvas, item: Item): Raster[] {
  if (!kindOf(item).fitsInPicture || fittingOf(project, item) === 'scroll') {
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

/** The nearest visible item above this one that changes its area in any frame, and for which `also` holds. */
export function coveringItem(
  project: Project,
  canvas: Canvas,
  item: Item,
  also?: (upper: Item) => boolean,
): Item | undefined {
  const area = itemBounds(project, item);
  const covers = (upper: Item): boolean =>
    looksOf(project, canvas, upper).some((look) =>
      someDot(look, upper, area, (ink) => isCovering(ink, upper)),
    );
  return itemsAbove(canvas, item).find((upper) => covers(upper) && (also?.(upper) ?? true));
}
