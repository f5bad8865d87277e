import { msg, VfdError } from '@vfd-studio/protocol';
import type { Rows } from '../raster/raster.ts';
import { DEFAULT_FRAME_MS } from './create.ts';
import { MAX_DURATION_MS, MAX_ITEMS } from './schema-parts.ts';
import type { Layer, RasterLayer, Scene } from './schema.ts';

/** The most that a project file holds. */
export const MAX_FRAMES = MAX_ITEMS;
export const MAX_FRAME_MS = MAX_DURATION_MS;

export function isPerFrame(layer: Layer): boolean {
  return layer.kind !== 'text' && layer.cels.length > 1;
}

/** A layer with too few cels holds its last. */
function celsOf({ cels }: RasterLayer, count: number): Rows[] {
  return Array.from({ length: count }, (_, i) => cels[Math.min(i, cels.length - 1)] ?? []);
}

/** Gives the layer a copy of its dots in each frame, or keeps those of `frameIndex` for all frames. */
export function setPerFrame(scene: Scene, layerId: string, perFrame: boolean, frameIndex: number): Scene {
  const layers = scene.layers.map((layer) => {
    if (layer.id !== layerId || layer.kind === 'text') return layer;
    const cels = celsOf(layer, scene.frames.length);
    return { ...layer, cels: perFrame ? cels : [cels[frameIndex] ?? []] };
  });
  return { ...scene, layers };
}

/**
 * Adds a frame after `index`. With the second frame, unlocked drawings and the selected picture begin to have dots of
 * their own in each frame; the other layers stay as a background.
 */
export function addFrame(scene: Scene, index: number, dots: 'copied' | 'empty', selectedId?: string): Scene {
  const count = scene.frames.length;
  if (count >= MAX_FRAMES) {
    throw new VfdError('input', msg`A scene holds at most ${MAX_FRAMES} frames.`, msg`Go on in a new scene.`);
  }
  const layers = scene.layers.map((layer) => {
    if (layer.kind === 'text') return layer;
    const begins = count === 1 && !layer.locked && (layer.kind === 'drawing' || layer.id === selectedId);
    if (!begins && layer.cels.length === 1) return layer;
    const cels = celsOf(layer, count);
    return { ...layer, cels: cels.toSpliced(index + 1, 0, dots === 'copied' ? (cels[index] ?? []) : []) };
  });
  const durationMs = scene.frames[index]?.durationMs ?? DEFAULT_FRAME_MS;
  return { ...scene, frames: scene.frames.toSpliced(index + 1, 0, { durationMs }), layers };
}

function rearranged(scene: Scene, arrange: <T>(items: T[]) => T[]): Scene {
  const layers = scene.layers.map((layer) =>
    layer.kind !== 'text' && isPerFrame(layer)
      ? { ...layer, cels: arrange(celsOf(layer, scene.frames.length)) }
      : layer,
  );
  return { ...scene, frames: arrange(scene.frames), layers };
}

/** Does nothing to a scene's only frame. */
export function deleteFrame(scene: Scene, index: number): Scene {
  if (scene.frames.length === 1 || !(index in scene.frames)) return scene;
  return rearranged(scene, (items) => items.toSpliced(index, 1));
}

export function moveFrame(scene: Scene, from: number, to: number): Scene {
  if (from === to || !(from in scene.frames) || !(to in scene.frames)) return scene;
  return rearranged(scene, (items) =>
    items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1)),
  );
}

export function reverseFrames(scene: Scene): Scene {
  return scene.frames.length > 1 ? rearranged(scene, (items) => items.toReversed()) : scene;
}

export function loopDurationMs(frames: Readonly<Scene['frames']>): number {
  return frames.reduce((sum, { durationMs }) => sum + durationMs, 0);
}

/** The frame that shows `elapsedMs` after frame `from` began, in an endless loop, and how much longer it stays. */
export function frameAfter(
  frames: Scene['frames'],
  from: number,
  elapsedMs: number,
): { index: number; leftMs: number } {
  let rest = elapsedMs % loopDurationMs(frames);
  for (let index = from % frames.length; ; index = (index + 1) % frames.length) {
    rest -= frames[index]?.durationMs ?? Infinity;
    if (rest < 0) return { index, leftMs: -rest };
  }
}
