import { getModule, msg, type Message } from '@vfd-studio/protocol';
import { itemBounds } from '../../draw/items.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { itemSteps } from '../../model/snap.ts';
import { createRaster, type Raster, type Rect } from '../../raster/raster.ts';
import { contains, enclosing } from '../../raster/rect.ts';
import { isCovering, isLit, itemsAbove, looksOf, shownArea, someDot, type InkTest } from './cover.ts';
import { changing, type Fix } from './fixes.ts';

const wholeOf = ({ width, height }: Canvas): Rect => ({ x: 0, y: 0, width, height });

/** Sets 1 in a mask of the canvas wherever the item has such an ink, in any frame. */
function mark(mask: Raster, project: Project, canvas: Canvas, item: Item, counts: InkTest): Raster {
  for (const look of looksOf(project, canvas, item)) {
    someDot(look, item, wholeOf(canvas), (ink, at) => {
      if (counts(ink, item)) mask.inks[at] = 1;
      return false;
    });
  }
  return mask;
}

const emptyMask = ({ width, height }: Canvas): Raster => createRaster(width, height, 0);
const isSeeThrough = (item: Item): boolean =>
  item.kind === 'text' && !item.opaque && item.style !== 'reverse';

/** The dots that an item needs for itself. Between a text's strokes there is no room for anything else. */
const needed: InkTest = (ink, item) => item.kind === 'text' || isCovering(ink, item);

/** Where the item may not go: over what shows of those under it, or under what those above it cover. */
function takenDots(project: Project, canvas: Canvas, item: Item): { under: Raster; above: Raster } {
  const [under, above] = [emptyMask(canvas), emptyMask(canvas)];
  const uppers = itemsAbove(canvas, item);
  for (const other of canvas.items) {
    if (!other.visible || other.id === item.id) continue;
    if (uppers.includes(other)) mark(above, project, canvas, other, needed);
    else mark(under, project, canvas, other, other.kind === 'text' ? needed : isLit);
  }
  return { under, above };
}

/** Whether the item can become `changed` with no other item hidden by it, and without being hidden itself. */
export function isHarmless(project: Project, canvas: Canvas, item: Item, changed: Item): boolean {
  const { under, above } = takenDots(project, canvas, item);
  const stays = item.x === changed.x && item.y === changed.y;
  const hadAll = stays && isSeeThrough(item) && isSeeThrough(changed);
  const had = mark(emptyMask(canvas), project, canvas, item, hadAll ? needed : isCovering).inks;
  const hid = item.blend === 'normal' || (stays && changed.blend === item.blend);
  return !mark(emptyMask(canvas), project, canvas, changed, needed).inks.some(
    (has, at) => has && ((under.inks[at] && !(hid && had[at])) || (above.inks[at] && !(stays && had[at]))),
  );
}

/** `changed` at the nearest place in view, on the module's grid if it may use that, where it meets nothing. */
function atFreePlace<Own extends Item>(project: Project, canvas: Canvas, changed: Own): Own | undefined {
  const { under, above } = takenDots(project, canvas, changed);
  const { width, height, ...corner } = enclosing(
    ...canvas.frames.map((_, at) => itemBounds(project, changed, at)),
  );
  const sendAs = changed.sendAs === 'pixels' ? 'pixels' : 'module';
  const { stepX, stepY } = itemSteps({ ...changed, sendAs }, getModule(project.module).spec);
  const view = shownArea(project, canvas);
  let best: { x: number; y: number; away: number } | undefined;
  for (let y = 0; y + height <= view.height; y += stepY) {
    // How many free columns end at `right`.
    for (let right = 0, free = 0; right < view.width; right++) {
      const column = { x: right, y, width: 1, height };
      free = [under, above].some((mask) => someDot(mask, view, column, Boolean)) ? 0 : free + 1;
      const x = right + 1 - width;
      const away = Math.hypot(x - corner.x, y - corner.y);
      if (free >= width && x % stepX === 0 && away < (best?.away ?? Infinity)) best = { x, y, away };
    }
  }
  return best && { ...changed, x: changed.x + best.x - corner.x, y: changed.y + best.y - corner.y };
}

/** A fix that moves the item to the nearest free place, if there is one. */
function moving(project: Project, canvas: Canvas, item: Item): Fix | undefined {
  const free = atFreePlace(project, canvas, item);
  return free && changing(canvas, item, msg`Move "${item.name}" to ${free.x}, ${free.y}`, free);
}

/**
 * A fix that moves or enlarges an item. Where that would hide something or leave the view, the item goes to the
 * nearest free place instead. With no such place there is no fix.
 */
export function placing<Own extends Item>(
  project: Project,
  canvas: Canvas,
  item: Own,
  label: Message,
  change: Partial<Own>,
): Fix | undefined {
  const changed = { ...item, ...change };
  const isInView = (one: Item): boolean => contains(shownArea(project, canvas), itemBounds(project, one));
  if ((isInView(changed) || !isInView(item)) && isHarmless(project, canvas, item, changed))
    return changing(canvas, item, label, changed);
  const free = atFreePlace(project, canvas, changed);
  if (!free) return undefined;
  const onlyMoves = Object.entries(change).every(
    ([key, value]) => key === 'x' || key === 'y' || Reflect.get(item, key) === value,
  );
  const where = onlyMoves ? msg`Move to ${free.x}, ${free.y}` : msg`${label}, at ${free.x}, ${free.y}`;
  return changing(canvas, item, where, free);
}

/** A fix that parts two items. It moves the upper one, unless that is artwork or has nowhere to go. */
export function parting(project: Project, canvas: Canvas, upper: Item, lower: Item): Fix | undefined {
  const isArtwork = upper.kind === 'drawing' || upper.kind === 'shape' || upper.locked;
  const [first, second] = isArtwork ? [lower, upper] : [upper, lower];
  return moving(project, canvas, first) ?? moving(project, canvas, second);
}
