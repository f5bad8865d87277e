import { sceneDurationMs } from '../../../draw/timeline/schedule.ts';
import { findScene } from '../../../model/find.ts';
import { frameAfter } from '../../../model/frames.ts';
import type { Item } from '../../../model/items/kinds.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { onTick, TICK_MS } from '../../../model/tick.ts';

export interface Tick {
  readonly atMs: number;
  /** The last time that rounds to this tick. The frame that shows then is the one to send. */
  readonly framesMs: number;
}

/** The frames of the scene and of each picture in its boxes, where there is more than one. */
export function animations(project: Project, scene: Scene): Scene['frames'][] {
  const pictures = scene.elements.flatMap((placed) =>
    placed.kind === 'bitmapBox' ? (findScene(project, placed.pictureId) ?? []) : [],
  );
  return [scene, ...pictures].map(({ frames }) => frames).filter(({ length }) => length > 1);
}

/** The ticks of a macro, after the first, at which a frame or an element that goes as pixels may change. */
export function* changeTicks(project: Project, scene: Scene, own: readonly Item[]): Generator<Tick> {
  const reels = animations(project, scene);
  const drawn = scene.elements.filter((placed) => !own.includes(placed));
  const scrolls = drawn.some(({ kind }) => kind === 'scroll');
  const blinks = drawn.some((placed) => 'style' in placed && placed.style === 'blink');
  const halfMs = scene.blinkMs / 2;
  const endMs = sceneDurationMs(scene);

  for (let atMs = 0, framesMs = 0; ;) {
    const nextMs = Math.min(
      scrolls ? atMs : Infinity,
      blinks ? Math.ceil(((Math.floor(atMs / halfMs) + 1) * halfMs) / TICK_MS) * TICK_MS : Infinity,
      ...reels.map((frames) => onTick(framesMs + frameAfter(frames, 0, framesMs).leftMs)),
    );
    atMs = Math.max(nextMs, atMs + TICK_MS);
    if (atMs >= endMs) return;
    framesMs = Math.min(atMs + TICK_MS / 2, endMs) - 1;
    yield { atMs, framesMs };
  }
}
