import { surroundingsOf } from '../../../draw/items.ts';
import { upToTick } from '../../../draw/timeline/round.ts';
import { sceneDurationMs } from '../../../draw/timeline/schedule.ts';
import { playedPictures } from '../../../model/find.ts';
import { frameAfter } from '../../../model/frames.ts';
import { untilNext } from '../../../model/items/kind.ts';
import { isBlinking, kindOf, type Item } from '../../../model/items/kinds.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { onTick, TICK_MS } from '../../../model/tick.ts';

export interface Tick {
  readonly atMs: number;
  /** The last time that rounds to this tick. The frame that shows then is the one to send. */
  readonly framesMs: number;
}

/** The frames of the scene and of each picture that it plays, where there is more than one. */
export function animations(project: Project, scene: Scene): Scene['frames'][] {
  return [scene, ...playedPictures(project, scene)]
    .map(({ frames }) => frames)
    .filter(({ length }) => length > 1);
}

/** The ticks of a macro, after the first, at which a frame or an item that goes as pixels may change. */
export function* changeTicks(project: Project, scene: Scene, own: readonly Item[]): Generator<Tick> {
  const reels = animations(project, scene);
  const drawn = scene.items.filter((item) => item.visible && !own.includes(item));
  const around = surroundingsOf(project);
  const blinks = drawn.some(isBlinking);
  const halfMs = scene.blinkMs / 2;
  const endMs = sceneDurationMs(project, scene);

  for (let atMs = 0, framesMs = 0; ;) {
    const nextMs = Math.min(
      ...drawn.map((item) => upToTick(atMs + (kindOf(item).untilMoveMs?.(item, around, atMs) ?? Infinity))),
      blinks ? upToTick(atMs + untilNext(halfMs, atMs)) : Infinity,
      ...reels.map((frames) => onTick(framesMs + frameAfter(frames, 0, framesMs).leftMs)),
    );
    atMs = Math.max(nextMs, atMs + TICK_MS);
    if (atMs >= endMs) return;
    framesMs = Math.min(atMs + TICK_MS / 2, endMs) - 1;
    yield { atMs, framesMs };
  }
}
