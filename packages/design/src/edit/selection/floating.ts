import { msg, VfdError } from '@vfd-studio/protocol';
import { drawItem } from '../../draw/items.ts';
import { createDrawing } from '../../model/create.ts';
import { celRaster, type DrawingItem } from '../../model/items/drawing.ts';
import type { Item } from '../../model/items/kinds.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Project } from '../../model/schema.ts';
import { CLEAR, createRaster, rasterToRows, type Point, type Rect, type Rows } from '../../raster/raster.ts';
import { enclosing } from '../../raster/rect.ts';
import { cropPatch, generatePatch, movePatch, overlay, patchInk, trimPatch, type Patch } from './patch.ts';
import { isSelected, selectArea, type DotSelection } from './selection.ts';

/** Dots lifted off a drawing. The ground under them stays whole, wherever they go. */
export interface Floating {
  readonly ground: Patch;
  readonly dots: Patch;
  readonly selection: DotSelection;
}

/** An item's dots in one frame, held still. */
export function itemPatch(project: Project, item: Item, frame: number): Patch {
  const dots = drawItem(project, item, { ms: 0, framesMs: 0, frame, atRest: true, isBlinkDark: false });
  return { ...dots, x: item.x, y: item.y };
}

export function liftDots(source: Patch, selection: DotSelection): Floating {
  return {
    ground: generatePatch(source, (x, y) => (isSelected(selection, x, y) ? CLEAR : patchInk(source, x, y))),
    dots: generatePatch(selection, (x, y) => (isSelected(selection, x, y) ? patchInk(source, x, y) : CLEAR)),
    selection,
  };
}

/** Pasted dots keep their place, unless none of it is on the canvas. */
export function floatOver(ground: Patch, pasted: Patch, canvas: Pick<Rect, 'width' | 'height'>): Floating {
  const inSight = (start: number, length: number, room: number): number =>
    start < room && start + length > 0 ? start : Math.max((room - length) >> 1, 0);
  const dots = {
    ...pasted,
    x: inSight(pasted.x, pasted.width, canvas.width),
    y: inSight(pasted.y, pasted.height, canvas.height),
  };
  return { ground, dots, selection: selectArea(dots) };
}

export function moveFloating({ ground, dots, selection }: Floating, by: Point): Floating {
  return { ground, dots: movePatch(dots, by), selection: movePatch(selection, by) };
}

export function discardDots(floating: Floating): Floating {
  return { ...floating, dots: generatePatch(floating.dots, () => CLEAR) };
}

function fitsFile({ x, y, width, height }: Rect): boolean {
  return (
    width <= MAX_CANVAS.width &&
    height <= MAX_CANVAS.height &&
    Math.max(Math.abs(x), Math.abs(y)) <= MAX_CANVAS.width
  );
}

/** A drawing as it is. Any other item becomes a drawing of `dots`, in its place. */
export function asDrawing(item: Item, dots: Rows = []): DrawingItem {
  if (item.kind === 'drawing') return item;
  const { id, name, x, y, visible, locked, blend, group } = item;
  const kept = { id, name, x, y, visible, locked, blend, ...(group !== undefined && { group }) };
  return { ...createDrawing(name), ...kept, cels: [dots] };
}

/** The drawing with one frame's dots replaced by the floating ones on their ground. Other frames stay in place. */
export function settleDots(original: Item, frameIndex: number, { ground, dots }: Floating): DrawingItem {
  const drawing = asDrawing(original);
  const edited = Math.min(frameIndex, drawing.cels.length - 1);
  const content = trimPatch(dots);
  const whole = content ? overlay(ground, content) : ground;
  const own = fitsFile(whole)
    ? whole
    : (trimPatch(whole) ?? { ...createRaster(0, 0), x: drawing.x, y: drawing.y });
  // A drawing's cels share one corner.
  const { x, y } = drawing.cels.length > 1 ? enclosing(own, { ...drawing, width: 0, height: 0 }) : own;
  const cels = drawing.cels.map((rows, index) => {
    if (index !== edited && (rows.length === 0 || (x === drawing.x && y === drawing.y))) return rows;
    const patch = index === edited ? own : { ...celRaster(drawing, index), x: drawing.x, y: drawing.y };
    const area = enclosing(patch, { x, y, width: 0, height: 0 });
    if (!fitsFile(area)) {
      const message = msg`"${drawing.name}" would reach beyond ${MAX_CANVAS.width} × ${MAX_CANVAS.height} dots.`;
      throw new VfdError(
        'input',
        message,
        msg`Keep its dots closer together, or put some on another drawing.`,
      );
    }
    return rasterToRows(cropPatch(patch, area), rows);
  });
  return { ...drawing, x, y, cels };
}
