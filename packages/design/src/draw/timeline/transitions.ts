import { getModule, type ModuleSpec } from '@vfd-studio/protocol';
import type { Project, Scene } from '../../model/schema.ts';
import { TICK_MS } from '../../model/tick.ts';
import { blendInto, onDark } from '../../raster/blend.ts';
import { createRaster, cropRaster, DARK, type Raster } from '../../raster/raster.ts';
import { withoutCursor } from '../cursor.ts';
import { drawScene } from '../scene.ts';
import { timelineScenes } from './alerts.ts';
import { askedTransitionMs, sceneDurationMs } from './schedule.ts';

/** A still that shows for one step. */
export interface TransitionStep {
  /** From the scene's start. */
  readonly atMs: number;
  readonly screen: Raster;
  /** One of the module's brightness settings. */
  readonly percent: number;
}

/** The module's brightness setting nearest to `percent`. Of two that are equally near, the lower. */
export function nearestBrightness({ brightness }: ModuleSpec, percent: number): number {
  return brightness.reduce((best, next) =>
    Math.abs(next - percent) < Math.abs(best - percent) ? next : best,
  );
}

/** The brightness that the scene and its cues ask for at `ms`. */
export function scenePercentAt(scene: Scene, ms: number): number {
  const cues = scene.cues.filter((cue) => cue.kind === 'brightness').toSorted((a, b) => a.atMs - b.atMs);
  return cues.findLast(({ atMs }) => atMs <= ms)?.percent ?? scene.brightness;
}

/** A transition lasts whole ticks, and leaves its scene at least one. Frames and scrolls start after it. */
export function transitionLengthMs(project: Project, scene: Scene): number {
  if (scene.transition === 'cut') return 0;
  const most = Math.max(0, Math.floor(sceneDurationMs(project, scene) / TICK_MS) - 1);
  return Math.min(askedTransitionMs(scene), most * TICK_MS);
}

/** In a loop the last screen comes before the first, on the first round too: a macro cannot tell them apart. */
function sceneBefore(project: Project, scene: Scene): Scene | undefined {
  const screens = timelineScenes(project);
  const index = screens.findIndex(({ id }) => id === scene.id);
  return index === 0 && project.playback === 'loop' ? screens.at(-1) : screens[index - 1];
}

/** A fade dims the scene before, if there is one, in the first half of its steps, and then brightens its own. */
export function fadePercent(from: number | undefined, to: number, step: number, steps: number): number {
  const down = from === undefined ? 0 : Math.floor(steps / 2);
  return from !== undefined && step < down
    ? from * (1 - (step + 1) / (down + 1))
    : (to * (step - down)) / (steps - down);
}

/** A wipe or a slide moves in whole cells of the module's narrowest font. */
export function edgeGrain({ width, romFonts }: ModuleSpec): number {
  const cell = Math.min(width, ...romFonts.map(({ stepX }) => stepX));
  return cell === width ? 1 : cell;
}

/** The still of each step, counted from 0. The stills are made before the time is known, so a clock is dark in them. */
export function transitionStepper(project: Project, scene: Scene): (step: number) => TransitionStep {
  const { spec } = getModule(project.module);
  const { width, height } = spec;
  const steps = transitionLengthMs(project, scene) / TICK_MS;
  const before = sceneBefore(project, scene);
  const lastMs = before ? sceneDurationMs(project, before) - 1 : 0;
  const from = before
    ? drawScene(project, withoutCursor(before), { ms: lastMs - transitionLengthMs(project, before) })
    : createRaster(width, height, DARK);
  const to = drawScene(project, withoutCursor(scene));

  function fade(step: number): Omit<TransitionStep, 'atMs'> {
    const percent = fadePercent(before && scenePercentAt(before, lastMs), scene.brightness, step, steps);
    return { screen: before && step < Math.floor(steps / 2) ? from : to, percent };
  }

  function move(step: number): Omit<TransitionStep, 'atMs'> {
    const grain = edgeGrain(spec);
    const edge = Math.round((width * (step + 1)) / (steps + 1) / grain) * grain;
    const slides = scene.transition === 'slide';
    const screen = onDark(from, spec, slides ? -edge : 0);
    const entered = cropRaster(to, { x: 0, y: 0, width: edge, height });
    blendInto(screen, entered, { x: slides ? width - edge : 0, y: 0 }, 'normal');
    return { screen, percent: scene.brightness };
  }

  return (step) => {
    const { screen, percent } = scene.transition === 'fade' ? fade(step) : move(step);
    return { atMs: step * TICK_MS, screen, percent: nearestBrightness(spec, percent) };
  };
}

/**
 * The stills that lead into a scene, from the last picture of the one before. A fade dims that and brightens this;
 * a wipe uncovers this from the left; a slide pushes that out to the left. None for a cut.
 */
export function transitionSteps(project: Project, scene: Scene): TransitionStep[] {
  const length = transitionLengthMs(project, scene) / TICK_MS;
  if (length === 0) return [];
  const stillOf = transitionStepper(project, scene);
  return Array.from({ length }, (_, step) => stillOf(step));
}
