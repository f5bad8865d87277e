import { getModule } from '@vfd-studio/protocol';
import type { ElementOf, LayoutElement } from '../../model/element-schema.ts';
import { findScene } from '../../model/find.ts';
import { frameAfter, loopDurationMs } from '../../model/frames.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { TICK_MS } from '../../model/tick.ts';
import { scrollContent } from '../element.ts';
import { schedule } from './schedule.ts';
import { transitionLengthMs } from './transitions.ts';

const MINUTE_MS = 60_000;

const untilNext = (periodMs: number, ms: number): number => periodMs - (ms % periodMs);

const untilFrame = (scene: Scene | undefined, ms: number): number =>
  scene && scene.frames.length > 1 ? frameAfter(scene.frames, 0, ms).leftMs : Infinity;

function untilScrollStep(project: Project, scroll: ElementOf<'scroll'>, ms: number): number {
  const stepMs = scroll.msPerDot * (getModule(project.module).spec.layout.scroll.strideX ?? 1);
  const travelMs = (scroll.width + scrollContent(project, scroll).width) * scroll.msPerDot;
  const roundMs = travelMs + scroll.gapMs;
  if (scroll.passes > 0 && ms >= scroll.passes * roundMs) return Infinity;
  const untilRound = untilNext(roundMs, ms);
  return ms % roundMs < travelMs ? Math.min(untilRound, untilNext(stepMs, ms % roundMs)) : untilRound;
}

/** The time until a scroll, blinking or a clock next changes. These go on after the timeline's end. */
function untilMove(project: Project, scene: Scene, placed: LayoutElement, ms: number, clock?: Date): number {
  if (placed.kind === 'scroll') return untilScrollStep(project, placed, ms);
  if (placed.kind === 'clock') return clock ? untilNext(MINUTE_MS, clock.getTime()) : Infinity;
  return placed.kind !== 'shape' && placed.style === 'blink' ? untilNext(scene.blinkMs / 2, ms) : Infinity;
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
  const ownMs = inSceneMs - transitionLengthMs(scene);
  const pictures = scene.elements.flatMap((placed) =>
    placed.kind === 'bitmapBox' ? (findScene(project, placed.pictureId) ?? []) : [],
  );
  const timed = [
    ...scene.cues.map(({ atMs }) => atMs - inSceneMs),
    ...(ownMs < 0 ? [] : [scene, ...pictures].map((one) => untilFrame(one, ownMs))),
  ].filter((waitMs) => waitMs > 0 && inSceneMs + waitMs < durationMs);
  const moves =
    ownMs < 0
      ? [untilNext(TICK_MS, inSceneMs)]
      : scene.elements.map((placed) => untilMove(project, scene, placed, ownMs, clock));
  const untilEnd = loops || slot !== slots.at(-1) ? durationMs - inSceneMs : Infinity;
  const waitMs = Math.min(untilEnd, ...timed, ...moves);
  return Number.isFinite(waitMs) ? Math.ceil(ms + waitMs) : undefined;
}
