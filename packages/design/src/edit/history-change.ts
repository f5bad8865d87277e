import { allCanvases, findCanvas, isScene } from '../model/find.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Canvas, Project } from '../model/schema.ts';

/** Where to look to see a step of the history. Its ids are all in the project after the step. */
export interface Change {
  /** Absent where it shows anywhere, as a scene's name does. */
  readonly part?: 'design' | 'timeline' | 'fonts' | 'memory';
  readonly canvasId?: string;
  readonly frame?: number;
  readonly itemIds?: readonly string[];
  readonly cueId?: string;
  readonly fontId?: string;
  readonly characters?: readonly string[];
}

/** What the user is looking at. It wins where it is one of several places that changed. */
interface Seen {
  readonly canvasId: string;
  readonly frame: number;
}

const differ = (a: unknown, b: unknown): boolean => a !== b && JSON.stringify(a) !== JSON.stringify(b);

/** Those that are new or altered. */
function altered<Part extends { id: string }>(before: readonly Part[], after: readonly Part[]): Part[] {
  const old = new Map(before.map((part) => [part.id, part]));
  return after.filter((part) => differ(old.get(part.id), part));
}

/** Of the same items in another order, those that went farthest. */
function reordered(before: readonly Item[], after: readonly Item[]): Item[] {
  if (before.length !== after.length) return [];
  const places = new Map(before.map(({ id }, at) => [id, at]));
  const distances = after.map(({ id }, at) => Math.abs(at - (places.get(id) ?? at)));
  const farthest = Math.max(1, ...distances);
  return after.filter((_, at) => distances[at] === farthest);
}

function changedFrame(before: Canvas, after: Canvas, seenFrame: number): number | undefined {
  const celsOf = (item?: Item): readonly unknown[] => (item?.kind === 'drawing' ? item.cels : []);
  const old = new Map(before.items.map((item) => [item.id, celsOf(item)]));
  const animated = after.items.filter((item) => celsOf(item).length > 1 && old.has(item.id));
  const changes = (frame: number): boolean =>
    differ(before.frames[frame], after.frames[frame]) ||
    animated.some((item) => differ(old.get(item.id)?.[frame], celsOf(item)[frame]));
  return [seenFrame, ...after.frames.keys()].find((frame) => frame < after.frames.length && changes(frame));
}

function canvasChange(before: Canvas | undefined, after: Canvas, seenFrame: number): Change {
  const canvasId = after.id;
  if (!before || isScene(before) !== isScene(after) || before.name !== after.name) return { canvasId };
  const drawn = (canvas: Canvas): unknown[] => [
    ...[canvas.items, canvas.frames, canvas.width, canvas.height],
    isScene(canvas) && canvas.blinkMs,
  ];
  const was = drawn(before);
  if (isScene(before) && isScene(after) && !drawn(after).some((now, at) => differ(was[at], now)))
    return { part: 'timeline', canvasId, cueId: altered(before.cues, after.cues)[0]?.id };
  const edited = altered(before.items, after.items);
  const items = edited.length > 0 ? edited : reordered(before.items, after.items);
  const frame = changedFrame(before, after, seenFrame);
  // Adding or removing a frame touches every animated drawing, but is about none of them.
  const itemIds = before.frames.length === after.frames.length ? items.map(({ id }) => id) : [];
  return { part: 'design', canvasId, frame, itemIds };
}

export function findChange(before: Project, after: Project, seen: Seen): Change {
  if (before.module !== after.module) return {};
  const canvases = altered(allCanvases(before), allCanvases(after));
  const canvas = canvases.find(({ id }) => id === seen.canvasId) ?? canvases[0];
  if (canvas)
    return canvasChange(findCanvas(before, canvas.id), canvas, canvas.id === seen.canvasId ? seen.frame : 0);
  if (allCanvases(before).length !== allCanvases(after).length) return {};
  const [font] = altered(before.fonts, after.fonts);
  if (font) {
    const old = before.fonts.find(({ id }) => id === font.id)?.glyphs ?? font.glyphs;
    const characters = Object.keys(font.glyphs).filter((key) => differ(old[key], font.glyphs[key]));
    return { part: 'fonts', fontId: font.id, characters };
  }
  if (before.fonts.length !== after.fonts.length || differ(before.userCharacters, after.userCharacters))
    return { part: 'fonts' };
  if (before.playback !== after.playback) return { part: 'timeline' };
  const pin = [...after.pins, ...before.pins].find(
    (one) => !before.pins.includes(one) || !after.pins.includes(one),
  );
  if (pin) return { part: 'memory', canvasId: findCanvas(after, pin.pictureId)?.id };
  return differ(before.reservedSectors, after.reservedSectors) ? { part: 'memory' } : {};
}
