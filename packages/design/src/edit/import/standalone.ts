import {
  getModule,
  LEVEL_VALUES,
  type Message,
  msg,
  VfdError,
  type ModuleSpec,
  type Picture,
} from '@vfd-studio/protocol';
import { seconds } from '../../compile/problems/wording.ts';
import { centredDrawing, createProject } from '../../model/create.ts';
import { firstScene } from '../../model/find.ts';
import { MAX_FRAME_MS, MAX_FRAMES } from '../../model/frames.ts';
import type { Project } from '../../model/schema.ts';
import { onTick, TICK_MS } from '../../model/tick.ts';
import { getDriver } from '../../modules/drivers.ts';
import { LIT, rasterToRows, type Rows } from '../../raster/raster.ts';

export interface StandaloneFrame {
  readonly picture: Picture;
  readonly durationMs: number;
}

const TOP_VALUE = Math.max(...LEVEL_VALUES);

function rowsOf({ width, height, dots }: Picture): Rows {
  return rasterToRows({ width, height, inks: dots.map((dot) => Math.round((dot * LIT) / TOP_VALUE)) });
}

/** Each frame ends at the tick nearest to its own end. One that is left with no time is dropped. */
function onTicks(frames: readonly StandaloneFrame[]): StandaloneFrame[] {
  let endMs = 0;
  const timed = frames.flatMap(({ picture, durationMs: exactMs }) => {
    const durationMs = onTick(endMs + exactMs) - onTick(endMs);
    endMs += exactMs;
    return durationMs > 0 ? { picture, durationMs: Math.min(durationMs, MAX_FRAME_MS) } : [];
  });
  return timed.length > 0 ? timed : frames.slice(0, 1).map((frame) => ({ ...frame, durationMs: TICK_MS }));
}

function roundingNotes(given: readonly StandaloneFrame[], kept: readonly StandaloneFrame[]): Message[] {
  if (given.every(({ durationMs }) => durationMs === onTick(durationMs))) return [];
  const roundMs = kept.reduce((sum, { durationMs }) => sum + durationMs, 0);
  const rounded = msg`Delays were rounded to the macro's ${seconds(TICK_MS)}. One round takes ${seconds(roundMs)}.`;
  if (kept.length === given.length) return [rounded];
  return [
    rounded,
    msg`To keep the speed, ${kept.length} of the ${given.length} frames are shown. At 10 frames a second, all would be.`,
  ];
}

/** Refuses a module that cannot play with no computer. */
export function checkStandalone({ id, model }: ModuleSpec): void {
  if (getDriver(id).macro) return;
  const message = msg`The ${model} has no macro, so it cannot play a loop by itself.`;
  throw new VfdError('input', message, msg`Play the frames from the computer.`);
}

/** A project that loops these frames from power-up, and what was decided for the user. Small frames are centred. */
export function standaloneProject(
  moduleId: string,
  frames: readonly StandaloneFrame[],
): { project: Project; notes: Message[] } {
  const { spec } = getModule(moduleId);
  checkStandalone(spec);
  const kept = onTicks(frames);
  if (kept.length === 0)
    throw new VfdError('input', msg`There are no frames to loop.`, msg`Give at least one.`);
  if (kept.length > MAX_FRAMES) {
    const message = msg`The loop has ${kept.length - MAX_FRAMES} frames more than the ${MAX_FRAMES} that a scene holds.`;
    throw new VfdError('input', message, msg`Use fewer frames.`);
  }
  const project = createProject(moduleId, 'Loop');
  const cels = kept.map(({ picture }) => rowsOf(picture));
  const scene = {
    ...firstScene(project),
    name: 'Loop',
    frames: kept.map(({ durationMs }) => ({ durationMs })),
    items: [centredDrawing('Frames', cels, spec)],
  };
  return { project: { ...project, playback: 'loop', scenes: [scene] }, notes: roundingNotes(frames, kept) };
}
