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
import { sceneCursor, withoutCursor, type Cursor } from '../../draw/cursor.ts';
import { alertOrTimeline } from '../../draw/timeline/alerts.ts';
import { nextChangeMs, timelineLengthMs } from '../../draw/timeline/changes.ts';
import { designAt } from '../../draw/timeline/design-at.ts';
import { schedule } from '../../draw/timeline/schedule.ts';
import type { Field } from '../../model/field-schema.ts';
import { fillFields } from '../../model/fill-fields.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { getDriver } from '../../modules/drivers.ts';
import { commandsFromHex, consoleSteps } from '../inspect/console.ts';
import { createCarer, type Cared, type GlassCare } from '../live/glass-care.ts';
import { LiveValues } from '../live/live-values.ts';
import { createLookAhead } from './look-ahead.ts';
import { createPlayhead, sceneAlone, type Position } from './playhead.ts';
import { createRefreshingPlanner, type RefreshingPlanner } from './refresh.ts';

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
  /** Every update must be sent. Times may skip, and go back unless it is live. `clock` is the time of day. */
  at(ms: number, clock?: Date): HostUpdate;
  /** Makes the next update suit any screen, as after a module has restarted. */
  redraw(): void;
  /** As `redraw`, but with no flicker on a screen that was right. It costs a full frame. */
  refresh(): void;
}

export interface Live {
  readonly values: Pick<LiveValues, 'fieldsAt' | 'changedMs' | 'nextStaleMs'>;
  readonly care?: GlassCare;
}

/** What is worked out once for a timeline and its values. */
interface Stage {
  readonly whole: Project;
  /** Without cursors. */
  readonly project: Project;
  readonly lookAhead?: ReturnType<typeof createLookAhead>;
  readonly rawBetween: ReturnType<typeof rawCues>;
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

/** A live update draws few pictures ahead, since the next value makes them useless. */
const LIVE_NEW_PICTURES = 2;

/** The module draws and blinks its cursor by itself, so that is no part of the pictures. */
const withoutCursors = (project: Project): Project =>
  project.scenes.some((scene) => sceneCursor(project, scene))
    ? { ...project, scenes: project.scenes.map(withoutCursor) }
    : project;

/**
 * Plays `designAt` through the module's planner, which shifts in hardware where that is cheaper. With `live`, each
 * update has the values of its time, and a still shows its first scene without end.
 */
export function createHostPlayer(design: Project, link?: LinkCost, live?: Live): HostPlayer {
  const module = getModule(design.module);
  const { spec } = module;
  const driver = getDriver(spec.id);
  const playhead = live && createPlayhead();
  const care = createCarer(spec, live?.care);
  // Raw commands may define user characters or write ROM text, and push no tiles out first as a scene does.
  const ownsUserCharacters = !design.scenes.some(({ cues }) => cues.some(({ kind }) => kind === 'raw'));
  let filled = fillFields(live ? design : alertOrTimeline(design));
  let warning: Message | undefined;
  let planner: RefreshingPlanner | undefined;
  let shown: { picture: Picture; percent: number; cursor?: Cursor } | undefined;
  let last: { ms: number; nextMs?: number; fields: readonly Field[] } | undefined;

  function stageOf(whole: Project): Stage {
    const project = withoutCursors(whole);
    // Looking ahead costs drawing, which pays only where it saves bytes on a real link.
    const lookAhead =
      link && !spec.glass.cell ? createLookAhead(project, live && LIVE_NEW_PICTURES) : undefined;
    return { whole, project, lookAhead, rawBetween: rawCues(project, module) };
  }

  let stage = stageOf(filled);
  // A bad raw command is refused before anything plays, in an alert too.
  for (const scene of filled.scenes) if (scene.alert) rawCues(sceneAlone(filled, scene), module);

  function stepsTo(
    picture: Picture,
    percent: number,
    ahead: () => Picture[] | undefined,
    cursor?: Cursor,
  ): Step[] {
    const dimming = percent === shown?.percent ? [] : driver.dim(percent);
    const keepsCursor = JSON.stringify(cursor) === JSON.stringify(shown?.cursor);
    if (shown && keepsCursor && picturesEqual(picture, shown.picture)) return dimming;
    warning = undefined;
    const before = planner && shown;
    planner ??= createRefreshingPlanner(
      module,
      link,
      (cost) =>
        driver.createPlanner?.(
          () => filled,
          (message) => (warning = message),
        ) ?? module.createPlanner(cost, { ownsUserCharacters }),
    );
    const drawing = withBrightness(driver.dim, planner.next(picture, ahead(), cursor), percent);
    if (!before) return drawing;
    // The picture changes at the lower of the two settings, where it is seen least.
    return percent < before.percent ? [...dimming, ...drawing] : [...drawing, ...dimming];
  }

  function show({ ms, sinceMs }: Position, cared: Cared, looksAhead: boolean, clock?: Date): Step[] {
    const { whole, project, lookAhead, rawBetween } = stage;
    const view = designAt(project, ms, clock);
    const percent = Math.min(view.brightness * 100, cared.mostPercent);
    // A module that cannot dim to nothing shows nothing instead.
    const isBlanked = percent === 0 && !spec.brightness.includes(0);
    const picture = isBlanked ? createPicture(spec.width, spec.height) : cared.place(view.picture);
    const cursor = whole !== project && !isBlanked ? designAt(whole, ms, clock).cursor : undefined;
    const ahead = (): Picture[] | undefined =>
      looksAhead && !isBlanked ? lookAhead?.(ms, clock).map(cared.follow) : undefined;
    const steps = stepsTo(picture, percent, ahead, cursor);
    const raw = rawBetween(sinceMs, ms);
    // Raw commands can leave the module in any state, so the next change draws everything again.
    if (raw.length > 0) planner = undefined;
    shown = { picture, percent, cursor };
    return [...steps, ...raw];
  }

  return {
    at(time, clock) {
      const ms = Math.floor(time);
      const fields = live?.values.fieldsAt(ms) ?? design.fields;
      const isNew = live !== undefined && fields !== last?.fields;
      if (live && shown && last && !isNew && ms < (last.nextMs ?? Infinity))
        return { steps: [], nextMs: last.nextMs, warning };
      if (isNew) filled = fillFields({ ...design, fields: [...fields] });
      const position = playhead?.(filled, ms) ?? { project: filled, ms, sinceMs: last?.ms ?? ms - 1 };
      if (position.project !== stage.whole) stage = stageOf(position.project);
      const cared = care(ms, position.isAlert ? Infinity : (live?.values.changedMs ?? 0), clock);
      const steps = show(position, cared, !isNew, clock);
      const changeMs = ms - position.ms + (nextChangeMs(stage.project, position.ms, clock) ?? Infinity);
      const soonestMs = Math.min(changeMs, cared.nextMs, live?.values.nextStaleMs ?? Infinity);
      last = { ms, fields, nextMs: Number.isFinite(soonestMs) ? Math.ceil(soonestMs) : undefined };
      return { steps, nextMs: last.nextMs, warning };
    },
    redraw() {
      planner = shown = undefined;
    },
    refresh() {
      planner?.refresh();
      shown = undefined;
    },
  };
}
