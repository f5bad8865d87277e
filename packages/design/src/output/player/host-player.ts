import {
  createPicture,
  getModule,
  Message,
  msg,
  picturesEqual,
  VfdError,
  type DisplayModule,
  type LinkCost,
  type Picture,
  type Step,
  type Words,
} from '@vfd-studio/protocol';
import { withBrightness } from '../../compile/brightness.ts';
import type { ScenePlanner } from '../../compile/driver.ts';
import { sceneCursor, withoutCursor, type Cursor } from '../../draw/cursor.ts';
import { nextChangeMs, timelineLengthMs } from '../../draw/timeline/changes.ts';
import { designAt } from '../../draw/timeline/design-at.ts';
import { schedule } from '../../draw/timeline/schedule.ts';
import { asScene } from '../../model/create.ts';
import { fillFields } from '../../model/fill-fields.ts';
import type { Canvas, Project, Scene } from '../../model/schema.ts';
import { getDriver } from '../../modules/drivers.ts';
import { commandsFromHex, consoleSteps } from '../inspect/console.ts';
import { createLookAhead } from './look-ahead.ts';

export interface HostUpdate {
  /** The steps from the last update to the design at this time: none where nothing has changed. */
  readonly steps: readonly Step[];
  /** When to ask again, on the same clock. Absent once nothing more will change. */
  readonly nextMs?: number;
  /** What the module cannot show at this time, in words. */
  readonly warning?: Message;
}

/** Plays a timeline from a connected computer. It has no timer, and does not know the screen until its first update. */
export interface HostPlayer {
  /** Times may skip or go back, but every update must be sent. `clock` is the time of day that a clock shows. */
  at(ms: number, clock?: Date): HostUpdate;
}

/** A project whose timeline is this scene or picture alone, without end. */
export function sceneAlone(project: Project, canvas: Canvas): Project {
  const endless: Scene = { ...asScene(canvas), transition: 'cut', durationMs: Number.MAX_SAFE_INTEGER };
  return { ...project, playback: 'once', scenes: [endless] };
}

function rawSteps(module: DisplayModule, scene: Scene, hex: string): Step[] {
  const refusal = (cause: Words): VfdError =>
    new VfdError(
      'input',
      msg`A raw command in "${scene.name}" cannot be played. ${cause}`,
      msg`Correct it, or delete it from the timeline.`,
    );
  let steps: Step[];
  try {
    steps = consoleSteps(module, commandsFromHex(module.wires[0], hex));
  } catch (error) {
    throw error instanceof VfdError ? refusal(error.words.message) : error;
  }
  if (steps.some(({ erases }) => erases)) throw refusal(msg`It would change flash on every round.`);
  return steps;
}

/** Gives the raw commands that fall after one time and up to another, of one round at most. */
function rawCues(project: Project, module: DisplayModule): (afterMs: number, ms: number) => Step[] {
  const roundMs = project.playback === 'loop' ? timelineLengthMs(project) : 0;
  const cues = schedule(project).flatMap(({ scene, startMs, durationMs }) =>
    scene.cues.flatMap((cue) =>
      cue.kind === 'raw' && cue.atMs < durationMs
        ? { atMs: startMs + cue.atMs, steps: rawSteps(module, scene, cue.hex) }
        : [],
    ),
  );
  return (afterMs, ms) =>
    cues
      .map(({ atMs, steps }) => ({
        steps,
        atMs: roundMs && ms >= atMs ? ms - ((ms - atMs) % roundMs) : atMs,
      }))
      .filter(({ atMs }) => atMs > afterMs && atMs <= ms)
      .sort((a, b) => a.atMs - b.atMs)
      .flatMap(({ steps }) => steps);
}

/** Plays `designAt` through the module's planner, which shifts in hardware where that is cheaper. */
export function createHostPlayer(design: Project, link?: LinkCost): HostPlayer {
  const whole = fillFields(design);
  // The module draws and blinks its cursor by itself, so that is no part of the pictures.
  const hasCursors = whole.scenes.some((scene) => sceneCursor(whole, scene));
  const project = hasCursors ? { ...whole, scenes: whole.scenes.map(withoutCursor) } : whole;
  const module = getModule(project.module);
  const { spec } = module;
  const driver = getDriver(spec.id);
  const rawBetween = rawCues(project, module);
  let warning: Message | undefined;
  const createPlanner = (): ScenePlanner =>
    driver.createPlanner?.(project, (message) => (warning = message)) ?? module.createPlanner(link);
  // Looking ahead costs drawing, which pays only where it saves bytes on a real link.
  const lookAhead = link && !spec.glass.cell ? createLookAhead(project) : undefined;
  let planner: ScenePlanner | undefined;
  let shown: { picture: Picture; percent: number; ms: number; cursor?: Cursor } | undefined;

  function stepsTo(picture: Picture, percent: number, ms: number, clock?: Date, cursor?: Cursor): Step[] {
    const dims = percent !== shown?.percent;
    const dimming = dims ? driver.dim(percent) : [];
    const keepsCursor = JSON.stringify(cursor) === JSON.stringify(shown?.cursor);
    if (shown && keepsCursor && picturesEqual(picture, shown.picture)) return dimming;
    warning = undefined;
    const upcoming = lookAhead?.(ms, clock);
    if (!planner || !shown)
      return withBrightness(driver.dim, (planner = createPlanner()).next(picture, upcoming, cursor), percent);
    const drawing = withBrightness(driver.dim, planner.next(picture, upcoming, cursor), percent);
    // The picture changes at the lower of the two settings, where it is seen least.
    return percent < shown.percent ? [...dimming, ...drawing] : [...drawing, ...dimming];
  }

  return {
    at(time, clock) {
      const ms = Math.floor(time);
      const view = designAt(project, ms, clock);
      const percent = view.brightness * 100;
      // A module that cannot dim to nothing shows nothing instead.
      const isBlanked = percent === 0 && !spec.brightness.includes(0);
      const picture = isBlanked ? createPicture(spec.width, spec.height) : view.picture;
      const cursor = hasCursors && !isBlanked ? designAt(whole, ms, clock).cursor : undefined;
      const steps = stepsTo(picture, percent, ms, clock, cursor);
      const raw = rawBetween(shown?.ms ?? ms - 1, ms);
      // Raw commands can leave the module in any state, so the next change draws everything again.
      if (raw.length > 0) planner = undefined;
      shown = { picture, percent, ms, cursor };
      return { steps: [...steps, ...raw], nextMs: nextChangeMs(project, ms, clock), warning };
    },
  };
}
