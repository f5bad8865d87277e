import { msg, VfdError } from '@vfd-studio/protocol';
import type { Rows } from '../raster/raster.ts';
import { DEFAULT_FRAME_MS } from './create.ts';
import type { DrawingItem } from './items/drawing.ts';
import type { Item } from './items/kinds.ts';
import { MAX_DURATION_MS, MAX_ITEMS, type Frames } from './schema-parts.ts';
import type { Canvas } from './schema.ts';

/** The most that a project file holds. */
export const MAX_FRAMES = MAX_ITEMS;
export const MAX_FRAME_MS = MAX_DURATION_MS;

export function isPerFrame(item: Item): boolean {
  return item.kind === 'drawing' && item.cels.length > 1;
}

/** A drawing with too few cels holds its last. */
function celsOf({ cels }: DrawingItem, count: number): Rows[] {
  return Array.from({ length: count }, (_, i) => cels[Math.min(i, cels.length - 1)] ?? []);
}

/** Gives the drawing a copy of its dots in each frame, or keeps those of `frameIndex` for all frames. */
export function setPerFrame<C extends Canvas>(
  scene: C,
  itemId: string,
  perFrame: boolean,
  frameIndex: number,
): C {
  const items = scene.items.map((item) => {
    if (item.id !== itemId || item.kind !== 'drawing') return item;
    const cels = celsOf(item, scene.frames.length);
    return { ...item, cels: perFrame ? cels : [cels[frameIndex] ?? []] };
  });
  return { ...scene, items };
}

/** Adds the frames that the canvas lacks for an animation. Each shorter animation on it holds its last cel. */
export function withFrames<C extends Canvas>(canvas: C, needed: Frames): C {
  const kept = canvas.frames.length > 1 || needed.length <= 1 ? canvas.frames : [];
  const frames = needed.length > kept.length ? [...kept, ...needed.slice(kept.length)] : kept;
  const items = canvas.items.map((item) =>
    item.kind === 'drawing' && isPerFrame(item) && item.cels.length !== frames.length
      ? { ...item, cels: celsOf(item, frames.length) }
      : item,
  );
  return { ...canvas, frames, items };
}

/**
 * Adds a frame after `index`. With the second frame, unlocked drawings begin to have dots of their own in each frame.
 * An imported picture stays as a background, unless it is selected.
 */
export function addFrame<C extends Canvas>(
  scene: C,
  index: number,
  dots: 'copied' | 'empty',
  selectedId?: string,
): C {
  const count = scene.frames.length;
  if (count >= MAX_FRAMES) {
    throw new VfdError('input', msg`A scene holds at most ${MAX_FRAMES} frames.`, msg`Go on in a new scene.`);
  }
  const items = scene.items.map((item) => {
    if (item.kind !== 'drawing') return item;
    const begins = count === 1 && !item.locked && (!item.original || item.id === selectedId);
    if (!begins && item.cels.length === 1) return item;
    const cels = celsOf(item, count);
    return { ...item, cels: cels.toSpliced(index + 1, 0, dots === 'copied' ? (cels[index] ?? []) : []) };
  });
  const durationMs = scene.frames[index]?.durationMs ?? DEFAULT_FRAME_MS;
  return { ...scene, frames: scene.frames.toSpliced(index + 1, 0, { durationMs }), items };
}

function rearranged<C extends Canvas>(scene: C, arrange: <T>(items: T[]) => T[]): C {
  const items = scene.items.map((item) =>
    item.kind === 'drawing' && isPerFrame(item)
      ? { ...item, cels: arrange(celsOf(item, scene.frames.length)) }
      : item,
  );
  return { ...scene, frames: arrange(scene.frames), items };
}

/** Does nothing to a scene's only frame. */
export function deleteFrame<C extends Canvas>(scene: C, index: number): C {
  if (scene.frames.length === 1 || !(index in scene.frames)) return scene;
  return rearranged(scene, (items) => items.toSpliced(index, 1));
}

export function moveFrame<C extends Canvas>(scene: C, from: number, to: number): C {
  if (from === to || !(from in scene.frames) || !(to in scene.frames)) return scene;
  return rearranged(scene, (items) =>
    items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1)),
  );
}

export function reverseFrames<C extends Canvas>(scene: C): C {
  return scene.frames.length > 1 ? rearranged(scene, (items) => items.toReversed()) : scene;
}

export function loopDurationMs(frames: Readonly<Frames>): number {
  return frames.reduce((sum, { durationMs }) => sum + durationMs, 0);
}

/** The frame that shows `elapsedMs` after frame `from` began, in an endless loop, and how much longer it stays. */
export function frameAfter(
  frames: Frames,
  from: number,
  elapsedMs: number,
): { index: number; leftMs: number } {
  let rest = elapsedMs % loopDurationMs(frames);
  for (let index = from % frames.length; ; index = (index + 1) % frames.length) {
    rest -= frames[index]?.durationMs ?? Infinity;
    if (rest < 0) return { index, leftMs: -rest };
  }
}

const STILL_SCENE_MS = 3000;

/** A scene's length, leaving its scrolls aside. */
export const plainDurationMs = ({ durationMs, frames }: { durationMs?: number; frames: Frames }): number =>
  durationMs ?? (frames.length > 1 ? loopDurationMs(frames) : STILL_SCENE_MS);
