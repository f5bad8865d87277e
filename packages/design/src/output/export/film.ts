import { createPicture, getModule, msg, VfdError, type Picture } from '@vfd-studio/protocol';
import { surroundingsOf } from '../../draw/items.ts';
import { drawScene } from '../../draw/scene.ts';
import { nextChangeMs, timelineLengthMs } from '../../draw/timeline/changes.ts';
import { designAt, type DesignView } from '../../draw/timeline/design-at.ts';
import { textsRoundMs } from '../../draw/timeline/round.ts';
import { sceneDurationMs, soloScene } from '../../draw/timeline/schedule.ts';
import { fillFields } from '../../model/fill-fields.ts';
import { playedPictures } from '../../model/find.ts';
import { frameAfter, loopDurationMs, plainDurationMs } from '../../model/frames.ts';
import { scrollTravelMs } from '../../model/items/scroll.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { rasterToPicture } from '../../raster/raster.ts';
import { sceneAlone } from '../player/playhead.ts';
import { exportedTime } from './scene-pictures.ts';

/** A stretch of motion to export. */
export interface Film {
  /** Its timeline is what plays. */
  readonly project: Project;
  readonly lengthMs: number;
  readonly loops: boolean;
  viewAt(ms: number): DesignView;
  /** Two moments in different frames of a scene stay apart, even where they look alike. */
  frameAt?(ms: number): number;
}

export function timelineFilm(design: Project, isGlowing: boolean): Film {
  const project = fillFields(design);
  const dark = ({ width, height }: Picture): Picture => createPicture(width, height);
  return {
    project,
    lengthMs: timelineLengthMs(project),
    loops: project.playback !== 'once',
    viewAt(ms) {
      const view = designAt(project, ms, exportedTime(ms));
      return isGlowing || view.brightness > 0 ? view : { ...view, picture: dark(view.picture) };
    },
  };
}

/**
 * A scene in which only its own frames change lasts one round of them. Another lasts its turn on the timeline,
 * or, where it shows for ever, until its scrolls, its pictures and its blinking are through.
 */
function sceneLengthMs(design: Project, alone: Project, scene: Scene): number {
  const bare = sceneAlone(alone, { ...scene, frames: scene.frames.slice(0, 1) });
  if (nextChangeMs(bare, 0) === undefined) return loopDurationMs(scene.frames);
  const takesTurns = design.playback !== 'still' && !soloScene(design);
  if (takesTurns) return sceneDurationMs(alone, scene);
  const wholeRounds = (leastMs: number, roundMs: number): number => Math.ceil(leastMs / roundMs) * roundMs;
  const items = scene.items.filter(({ visible }) => visible);
  const roundsMs = [
    textsRoundMs(alone, scene),
    ...[scene, ...playedPictures(alone, scene)].flatMap(({ frames }) =>
      frames[1] ? loopDurationMs(frames) : [],
    ),
    ...items.flatMap((item) => {
      if (item.kind !== 'scroll') return 'style' in item && item.style === 'blink' ? scene.blinkMs : [];
      return (scrollTravelMs(item, surroundingsOf(alone)) + item.gapMs) * Math.max(item.passes, 1);
    }),
  ];
  return wholeRounds(plainDurationMs(scene), Math.max(1, ...roundsMs));
}

/** Without its transition, which needs the scene before it. It is the whole canvas, unless it glows. */
export function sceneFilm(design: Project, chosen: Scene, isGlowing: boolean): Film {
  const project = fillFields(sceneAlone(design, chosen));
  const scene = { ...chosen, items: project.scenes[0]?.items ?? [] };
  const { levels } = getModule(project.module).spec;
  return {
    project,
    lengthMs: sceneLengthMs(design, project, scene),
    loops: true,
    viewAt(ms) {
      const clock = exportedTime(ms);
      if (isGlowing) return designAt(project, ms, clock);
      const dots = drawScene(project, scene, { ms, clock, area: 'canvas' });
      return { picture: rasterToPicture(dots, levels), brightness: 1 };
    },
    frameAt: (ms) => frameAfter(scene.frames, 0, ms).index,
  };
}

/** The steps in which a format counts time, and how many it takes. */
export interface FilmLimits {
  readonly stepMs: number;
  readonly leastSteps: number;
  readonly mostMoments: number;
}

/** A time at which the film changes, and how long it then stays. */
export interface FilmMoment {
  readonly ms: number;
  readonly steps: number;
}

/** Each start is rounded by itself, so errors do not add up. A change that comes too soon shows with the next. */
export function momentsOf(
  { project, lengthMs }: Film,
  { stepMs, leastSteps, mostMoments }: FilmLimits,
): { moments: FilmMoment[]; isRounded: boolean } {
  const moments: FilmMoment[] = [];
  const lastStep = Math.max(Math.round(lengthMs / stepMs), leastSteps);
  let isRounded = false;
  for (let ms = 0, step = 0; step < lastStep;) {
    if (moments.length === mostMoments) {
      throw new VfdError(
        'input',
        msg`The animation would have more than ${mostMoments} frames.`,
        msg`Export one scene at a time, or shorten the scenes.`,
      );
    }
    const changeMs = Math.min(nextChangeMs(project, ms, exportedTime(ms)) ?? Infinity, lengthMs);
    const earliest = Math.max(Math.round(changeMs / stepMs), step + leastSteps);
    const next = earliest + leastSteps > lastStep ? lastStep : earliest;
    moments.push({ ms, steps: next - step });
    isRounded ||= next * stepMs !== changeMs;
    [ms, step] = [Math.max(changeMs, next * stepMs), next];
  }
  return { moments, isRounded };
}
