import { getModule } from '@vfd-studio/protocol';
import { fillItem, isShown } from '../../model/fill-fields.ts';
import { playedPictures } from '../../model/find.ts';
import { frameAfter, loopDurationMs } from '../../model/frames.ts';
import { untilNext } from '../../model/items/kind.ts';
import { isBlinking, kindOf, type Item } from '../../model/items/kinds.ts';
import type { Canvas, Project, Scene } from '../../model/schema.ts';
import { TICK_MS } from '../../model/tick.ts';
import { sceneCursor } from '../cursor.ts';
import { surroundingsOf } from '../items.ts';
import { schedule } from './schedule.ts';
import { transitionLengthMs } from './transitions.ts';

const untilFrame = ({ frames }: Canvas, ms: number): number =>
  frames.length > 1 ? frameAfter(frames, 0, ms).leftMs : Infinity;

/** The time until an item next moves or blinks. That goes on after the timeline's end. */
function untilMove(project: Project, scene: Scene, item: Item, ms: number, clock?: Date): number {
  if (!isShown(project, item)) return Infinity;
  return Math.min(
    isBlinking(item) ? untilNext(scene.blinkMs / 2, ms) : Infinity,
    kindOf(item).untilMoveMs?.(fillItem(project, item), surroundingsOf(project), ms, clock) ?? Infinity,
  );
}

export const timelineLengthMs = (project: Project): number => loopDurationMs(schedule(project));

/** The first whole millisecond after `ms` at which `designAt` can give something else, if there is one. */
export function nextChangeMs(project: Project, ms: number, clock?: Date): number | undefined {
  const slots = schedule(project);
  const loops = project.playback === 'loop';
  const inRoundMs = loops ? ms % timelineLengthMs(project) : ms;
  const slot = slots.findLast(({ startMs }) => startMs <= inRoundMs);
  if (!slot) return undefined;
  const { scene, durationMs } = slot;
  const inSceneMs = inRoundMs - slot.startMs;
  const ownMs = inSceneMs - transitionLengthMs(project, scene);
  const pictures = playedPictures(project, scene);
  const timed = [
    ...scene.cues.map(({ atMs }) => atMs - inSceneMs),
    ...(ownMs < 0 ? [] : [scene, ...pictures].map((one) => untilFrame(one, ownMs))),
  ].filter((waitMs) => waitMs > 0 && inSceneMs + waitMs < durationMs);
  const blinkMs = sceneCursor(project, scene)?.blink && getModule(project.module).spec.layout.cursor?.blinkMs;
  const untilBlink = blinkMs && ownMs >= 0 ? untilNext(blinkMs / 2, ownMs) : Infinity;
  const steps =
    ownMs < 0
      ? [untilNext(TICK_MS, inSceneMs)]
      : scene.items.map((item) => untilMove(project, scene, item, ownMs, clock));
  const untilEnd = loops || slot !== slots.at(-1) ? durationMs - inSceneMs : Infinity;
  const waitMs = Math.min(untilEnd, untilBlink, ...timed, ...steps);
  return Number.isFinite(waitMs) ? Math.ceil(ms + waitMs) : undefined;
}
