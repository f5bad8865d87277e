import { getModule } from '@vfd-studio/protocol';
import { elementBounds } from '../draw/bounds.ts';
import { EXTENT, LONGEST_STEP, settleElement, type Axis } from '../draw/resize.ts';
import type { Item } from '../model/items/kinds.ts';
import { createId } from '../model/schema-parts.ts';
import type { Project } from '../model/schema.ts';
import type { Point, Rect } from '../raster/raster.ts';
import { enclosing, meet } from '../raster/rect.ts';

type Elements = readonly Item[];

export function boundsOfAll(project: Project, elements: Elements): Rect {
  return enclosing(...elements.map((element) => elementBounds(element, project.fonts)));
}

/** From back to front. */
export function elementsTouching(project: Project, elements: Elements, area: Rect): Item[] {
  return elements.filter((element) => meet(elementBounds(element, project.fonts), area));
}

function moveAlong(project: Project, elements: Elements, axis: Axis, tries: number[]): Item[] {
  const moved = (element: Item, by: number): Item =>
    settleElement(project, { ...element, [axis]: element[axis] + by });
  const suitsAll = (by: number): boolean =>
    elements.every((element) => moved(element, by)[axis] === element[axis] + by);
  const by = tries.find(suitsAll) ?? tries[0] ?? 0;
  return elements.map((element) => moved(element, by));
}

function move(project: Project, elements: Elements, tries: (axis: Axis) => number[]): Item[] {
  const settled = elements.map((element) => settleElement(project, element));
  return moveAlong(project, moveAlong(project, settled, 'x', tries('x')), 'y', tries('y'));
}

const STEPS = Array.from({ length: LONGEST_STEP + 1 }, (_, step) => step);

/** Moves by the nearest distance that keeps them all on the module's grid, so that a group keeps its shape. */
export function moveElements(project: Project, elements: Elements, by: Point): Item[] {
  return move(project, elements, (axis) => STEPS.flatMap((step) => [by[axis] - step, by[axis] + step]));
}

/** Moves at least as far as asked, so that a key press always reaches the next place. */
export function nudgeElements(project: Project, elements: Elements, by: Point): Item[] {
  return move(project, elements, (axis) => STEPS.map((step) => by[axis] + step * Math.sign(by[axis])));
}

/** `share` is 0 for the left or top, 0.5 for the middle and 1 for the far side. One alone aligns to the screen. */
export function alignElements(project: Project, elements: Elements, axis: Axis, share: number): Item[] {
  const { width, height } = getModule(project.module).spec;
  const area = elements.length > 1 ? boundsOfAll(project, elements) : { x: 0, y: 0, width, height };
  return elements.map((element) => {
    const spare = area[EXTENT[axis]] - elementBounds(element, project.fonts)[EXTENT[axis]];
    return settleElement(project, { ...element, [axis]: area[axis] + Math.floor(spare * share) });
  });
}

/** Makes the gaps equal, as far as the module's places allow. */
export function distributeElements(project: Project, elements: Elements, axis: Axis): Item[] {
  const extent = (element: Item): number => elementBounds(element, project.fonts)[EXTENT[axis]];
  const area = boundsOfAll(project, elements);
  const spare = elements.reduce((left, element) => left - extent(element), area[EXTENT[axis]]);
  const gap = spare / Math.max(elements.length - 1, 1);
  let next = area[axis];
  return elements
    .toSorted((a, b) => a[axis] - b[axis])
    .map((element) => {
      const placed = settleElement(project, { ...element, [axis]: Math.round(next) });
      next += extent(element) + gap;
      return placed;
    });
}

/** With new ids, and names that none of `present` has. */
export function copyElements(elements: Elements, present: Elements): Item[] {
  const names = new Set(present.map(({ name }) => name));
  return elements.map((element) => {
    const stem = element.name.replace(/ \d+$/, '').slice(0, 190);
    let name = element.name;
    for (let number = 2; names.has(name); number++) name = `${stem} ${number}`;
    names.add(name);
    return { ...element, id: createId(), name };
  });
}

/** Moves newcomers together to the first free place on the screen: below, beside, or else anywhere. */
export function moveToFreePlace(project: Project, newcomers: Elements, present: Elements): Item[] {
  const { spec } = getModule(project.module);
  const area = boundsOfAll(project, newcomers);
  const taken = present.map((element) => elementBounds(element, project.fonts));
  const starts = (axis: Axis): number[] => [
    area[axis],
    ...taken.map((other) => other[axis] + other[EXTENT[axis]]).sort((a, b) => a - b),
    0,
  ];
  for (const x of new Set(starts('x'))) {
    for (const y of new Set(starts('y'))) {
      const moved = moveElements(project, newcomers, { x: x - area.x, y: y - area.y });
      const now = boundsOfAll(project, moved);
      const fits =
        Math.min(now.x, now.y, spec.width - now.x - now.width, spec.height - now.y - now.height) >= 0;
      if (fits && elementsTouching(project, present, now).length === 0) return moved;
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
