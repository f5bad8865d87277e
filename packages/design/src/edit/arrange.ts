import { getModule } from '@vfd-studio/protocol';
import { drawItem, instantOf, itemBounds } from '../draw/items.ts';
import { EXTENT, LONGEST_STEP, settleItem, type Axis } from '../draw/resize.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Canvas, Project } from '../model/schema.ts';
import { CLEAR, cropRaster, type Point, type Rect, type Size } from '../raster/raster.ts';
import { contains, enclosing, meet } from '../raster/rect.ts';

type Items = readonly Item[];
/** Says which items keep to the module's grid even though they do not insist on it. */
export type OnGrid = (item: Item) => boolean;

/** An empty drawing counts only where there is nothing else. */
export function boundsOfAll(project: Project, items: Items, frame = 0): Rect {
  const areas = items.map((item) => itemBounds(project, item, frame));
  const filled = areas.filter(({ width }) => width > 0);
  return enclosing(...(filled.length > 0 ? filled : areas));
}

/**
 * The visible, unlocked items that are seen in `area`, from back to front. Lettering counts with its whole box,
 * and the others with their dots, so that an outline lets a press through.
 */
export function itemsSeenIn(project: Project, canvas: Canvas, area: Rect, frame = 0): Item[] {
  const instant = instantOf(canvas, { frame, atRest: true });
  return canvas.items.filter((item) => {
    if (!item.visible || item.locked || !meet(itemBounds(project, item, frame), area)) return false;
    if ('font' in item) return true;
    const dots = drawItem(project, item, instant);
    const [x, y] = [Math.max(area.x - item.x, 0), Math.max(area.y - item.y, 0)];
    const width = Math.min(area.x + area.width - item.x, dots.width) - x;
    const height = Math.min(area.y + area.height - item.y, dots.height) - y;
    return cropRaster(dots, { x, y, width, height }).inks.some((ink) => ink !== CLEAR);
  });
}

function move(project: Project, items: Items, tries: (axis: Axis) => number[], onGrid?: OnGrid): Item[] {
  const settled = (item: Item): Item => settleItem(project, item, onGrid?.(item));
  const along = (all: Items, axis: Axis): Item[] => {
    const moved = (item: Item, by: number): Item => settled({ ...item, [axis]: item[axis] + by });
    const suitsAll = (by: number): boolean => all.every((item) => moved(item, by)[axis] === item[axis] + by);
    const by = tries(axis).find(suitsAll) ?? tries(axis)[0] ?? 0;
    return all.map((item) => moved(item, by));
  };
  return along(along(items.map(settled), 'x'), 'y');
}

const STEPS = Array.from({ length: LONGEST_STEP + 1 }, (_, step) => step);

/** Moves by the nearest distance that keeps them all on their grids, so that a group keeps its shape. */
export function moveItems(project: Project, items: Items, by: Point, onGrid?: OnGrid): Item[] {
  return move(project, items, (axis) => STEPS.flatMap((step) => [by[axis] - step, by[axis] + step]), onGrid);
}

/** Moves at least as far as asked, so that a key press always reaches the next place. */
export function nudgeItems(project: Project, items: Items, by: Point, onGrid?: OnGrid): Item[] {
  return move(project, items, (axis) => STEPS.map((step) => by[axis] + step * Math.sign(by[axis])), onGrid);
}

/** What moves as one: each group, and each item that has none. */
function unitsOf(items: Items): Items[] {
  const key = ({ group, id }: Item): string => (group === undefined ? id : `group ${group}`);
  return [...new Set(items.map(key))].map((one) => items.filter((item) => key(item) === one));
}

const shift = (project: Project, unit: Items, axis: Axis, by: number, onGrid?: OnGrid): Item[] =>
  moveItems(project, unit, { x: 0, y: 0, [axis]: by }, onGrid);

/**
 * `share` is 0 for the left or top, 0.5 for the middle and 1 for the far side. One item or one group alone aligns
 * to `room`, which is the screen unless it is given.
 */
export function alignItems(
  project: Project,
  items: Items,
  axis: Axis,
  share: number,
  frame = 0,
  room: Size = getModule(project.module).spec,
  onGrid?: OnGrid,
): Item[] {
  const units = unitsOf(items);
  const { width, height } = room;
  const area = units.length > 1 ? boundsOfAll(project, items, frame) : { x: 0, y: 0, width, height };
  return units.flatMap((unit) => {
    const own = boundsOfAll(project, unit, frame);
    const spare = area[EXTENT[axis]] - own[EXTENT[axis]];
    return shift(project, unit, axis, area[axis] + Math.floor(spare * share) - own[axis], onGrid);
  });
}

/** Makes the gaps equal, as far as the module's places allow. The members of a group alone are spread within it. */
export function distributeItems(
  project: Project,
  items: Items,
  axis: Axis,
  frame = 0,
  onGrid?: OnGrid,
): Item[] {
  const grouped = unitsOf(items);
  const units = (grouped.length > 1 ? grouped : items.map((item) => [item]))
    .map((unit) => ({ unit, own: boundsOfAll(project, unit, frame) }))
    .sort((a, b) => a.own[axis] - b.own[axis]);
  const area = boundsOfAll(project, items, frame);
  const spare = units.reduce((left, { own }) => left - own[EXTENT[axis]], area[EXTENT[axis]]);
  let next = area[axis];
  return units.flatMap(({ unit, own }) => {
    const placed = shift(project, unit, axis, Math.round(next) - own[axis], onGrid);
    next += own[EXTENT[axis]] + spare / Math.max(units.length - 1, 1);
    return placed;
  });
}

/** Moves newcomers together to the first free place on the screen: below, beside, or else anywhere. */
export function moveToFreePlace(project: Project, newcomers: Items, present: Items, onGrid?: OnGrid): Item[] {
  const { width, height } = getModule(project.module).spec;
  const area = boundsOfAll(project, newcomers);
  const taken = present.filter(({ visible }) => visible).map((item) => itemBounds(project, item));
  const starts = (axis: Axis): number[] => [
    area[axis],
    ...taken.map((other) => other[axis] + other[EXTENT[axis]]).sort((a, b) => a - b),
    0,
  ];
  for (const x of new Set(starts('x'))) {
    for (const y of new Set(starts('y'))) {
      const moved = moveItems(project, newcomers, { x: x - area.x, y: y - area.y }, onGrid);
      const now = boundsOfAll(project, moved);
      if (contains({ x: 0, y: 0, width, height }, now) && !taken.some((other) => meet(other, now)))
        return moved;
    }
  }
  return [...newcomers];
}

/** Where an edge or the middle of `area` lines up with that of another. */
export function sharedLines(area: Rect, others: readonly Rect[]): { axis: Axis; at: number }[] {
  return (['x', 'y'] as const).flatMap((axis) => {
    const lines = (of: Rect): number[] => [0, 0.5, 1].map((share) => of[axis] + of[EXTENT[axis]] * share);
    const theirs = new Set(others.flatMap(lines));
    return lines(area).flatMap((at) => (theirs.has(at) ? [{ axis, at }] : []));
  });
}
