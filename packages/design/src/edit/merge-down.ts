import { msg, VfdError } from '@vfd-studio/protocol';
import { drawItem, instantOf, itemBounds } from '../draw/items.ts';
import { isPerFrame } from '../model/frames.ts';
import { createItem, kindOf, type Item } from '../model/items/kinds.ts';
import { MAX_CANVAS } from '../model/schema-parts.ts';
import type { Canvas, Project } from '../model/schema.ts';
import { blendInto } from '../raster/blend.ts';
import { CLEAR, createRaster, DARK, rasterToRows, type Raster, type Rect } from '../raster/raster.ts';
import { enclosing } from '../raster/rect.ts';

/** Around all that these items show in these frames. */
export function shownArea(project: Project, items: readonly Item[], frames: readonly number[]): Rect {
  const boxes = frames.flatMap((frame) => items.map((item) => itemBounds(project, item, frame)));
  const filled = boxes.filter(({ width, height }) => width > 0 && height > 0);
  return filled.length > 0 ? enclosing(...filled) : { x: 0, y: 0, width: 0, height: 0 };
}

/** A canvas's items in one area, held still. On a transparent ground they have nothing to combine with. */
export function stackedDots(
  project: Project,
  canvas: Canvas,
  area: Rect,
  ground: number,
  frame: number,
): Raster {
  const dots = createRaster(area.width, area.height, ground);
  const instant = instantOf(canvas, { frame, atRest: true });
  for (const item of canvas.items) {
    const corner = { x: item.x - area.x, y: item.y - area.y };
    blendInto(dots, drawItem(project, item, instant), corner, ground === CLEAR ? 'normal' : item.blend);
  }
  return dots;
}

function checkMergeable(item: Item): void {
  const { name, locked, visible } = item;
  if (locked) throw new VfdError('input', msg`"${name}" is locked.`, msg`Unlock it to merge it.`);
  if (!visible) throw new VfdError('input', msg`"${name}" is hidden.`, msg`Show it to merge it.`);
  if (kindOf(item).fitsInPicture) return;
  throw new VfdError(
    'input',
    msg`"${name}" cannot become part of a drawing.`,
    msg`Group the two to keep them together.`,
  );
}

/**
 * Makes one drawing of an item and the one under it. Every frame looks as before: what a combining mode did to the
 * items further down becomes dots of the drawing.
 */
export function mergeDown<C extends Canvas>(project: Project, canvas: C, itemId: string): C {
  const index = canvas.items.findIndex(({ id }) => id === itemId);
  const [lower, upper] = [canvas.items[index - 1], canvas.items[index]];
  if (!lower || !upper) return canvas;
  const pair = [lower, upper];
  pair.forEach(checkMergeable);
  const combines = pair.some(({ blend }) => blend !== 'normal');
  const sources = combines ? canvas.items.slice(0, index + 1).filter(({ visible }) => visible) : pair;
  const frames = sources.some(isPerFrame) ? [...canvas.frames.keys()] : [0];
  const area = shownArea(project, pair, frames);
  if (area.width > MAX_CANVAS.width || area.height > MAX_CANVAS.height) {
    const cause = msg`"${upper.name}" and "${lower.name}" lie too far apart for one drawing.`;
    throw new VfdError('input', cause, msg`Move them closer together.`);
  }
  const cels = frames.map((frame) => {
    const own = stackedDots(project, { ...canvas, items: pair }, area, CLEAR, frame);
    if (!combines) return rasterToRows(own);
    const seen = stackedDots(project, { ...canvas, items: sources }, area, DARK, frame);
    return rasterToRows({ ...seen, inks: seen.inks.map((ink, i) => (own.inks[i] === CLEAR ? CLEAR : ink)) });
  });
  const { id, name, group } = lower;
  const merged = createItem('drawing', {
    name,
    x: area.x,
    y: area.y,
    cels,
    ...(group !== undefined && { group }),
  });
  return { ...canvas, items: canvas.items.toSpliced(index - 1, 2, { ...merged, id }) };
}
