import { createPicture, getModule, type Picture } from '@vfd-studio/protocol';
import { loopDurationMs } from '../../model/frames.ts';
import type { Project } from '../../model/schema.ts';
import { TICK_MS } from '../../model/tick.ts';
import { rasterToPicture, type Raster } from '../../raster/raster.ts';
import { sceneCursor, type Cursor } from '../cursor.ts';
import { drawScene } from '../scene.ts';
import { schedule, type Slot } from './schedule.ts';
import { nearestBrightness, scenePercentAt, transitionLengthMs, transitionStepper } from './transitions.ts';

export interface DesignView {
  readonly picture: Picture;
  /** From 0 to 1, and 0 while the power is off. */
  readonly brightness: number;
  /** The module's cursor, which `picture` shows. A transition has none. */
  readonly cursor?: Cursor;
}

/** Whether the display is on. The power stays as a cue switched it, into later scenes and the next round. */
function isPowered(slots: readonly Slot[], ms: number, isLaterRound: boolean): boolean {
  const switches = slots
    .flatMap(({ scene, startMs, durationMs }) =>
      scene.cues.flatMap((cue) =>
        cue.kind === 'power' && cue.atMs < durationMs ? { atMs: startMs + cue.atMs, on: cue.on } : [],
      ),
    )
    .sort((a, b) => a.atMs - b.atMs);
  const last = switches.findLast(({ atMs }) => atMs <= ms) ?? (isLaterRound ? switches.at(-1) : undefined);
  return last?.on ?? true;
}

function slotAt(
  project: Project,
  slot: Slot,
  ms: number,
  clock?: Date,
): { screen: Raster; percent: number; cursor?: Cursor } {
  const { scene, durationMs } = slot;
  const leadMs = transitionLengthMs(project, scene);
  if (ms < leadMs) return transitionStepper(project, scene)(Math.floor(ms / TICK_MS));
  const playedMs = Math.min(ms, durationMs - 1);
  return {
    screen: drawScene(project, scene, { ms: ms - leadMs, framesMs: playedMs - leadMs, clock }),
    percent: scenePercentAt(scene, playedMs),
    cursor: sceneCursor(project, scene),
  };
}

/**
 * The timeline as it was designed, `ms` after its start. After the end of one that does not loop, the last frame
 * stays while scrolls and blinking go on. Raw commands are left out, since only an emulator knows what they do.
 */
export function designAt(project: Project, ms: number, clock?: Date): DesignView {
  const { spec } = getModule(project.module);
  const slots = schedule(project);
  const lengthMs = loopDurationMs(slots);
  const inRoundMs = project.playback === 'loop' ? ms % lengthMs : ms;
  const slot = slots.findLast(({ startMs }) => startMs <= inRoundMs);
  if (!slot) return { picture: createPicture(spec.width, spec.height), brightness: 1 };
  const { screen, percent, cursor } = slotAt(project, slot, inRoundMs - slot.startMs, clock);
  return {
    picture: rasterToPicture(screen, spec.levels),
    brightness: isPowered(slots, inRoundMs, inRoundMs < ms) ? nearestBrightness(spec, percent) / 100 : 0,
    cursor,
  };
}
