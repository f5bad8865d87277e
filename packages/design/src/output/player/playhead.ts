import { alertOrTimeline, raisedAlert, timelineScenes } from '../../draw/timeline/alerts.ts';
import { schedule, soloScene } from '../../draw/timeline/schedule.ts';
import { asScene } from '../../model/create.ts';
import { loopDurationMs } from '../../model/frames.ts';
import type { Canvas, Project, Scene } from '../../model/schema.ts';

/** A project whose timeline is this scene or picture alone, without end. */
export function sceneAlone(project: Project, canvas: Canvas): Project {
  const endless: Scene = {
    ...asScene(canvas),
    alert: undefined,
    transition: 'cut',
    durationMs: Number.MAX_SAFE_INTEGER,
  };
  return { ...project, playback: 'once', scenes: [endless] };
}

/** What to show: a timeline, and the time on it. */
export interface Position {
  readonly project: Project;
  readonly ms: number;
  /** The cues after this time have not been played. */
  readonly sinceMs: number;
  readonly isAlert?: boolean;
}

/** A scene and the time in it, which stay when a value changes the length of any scene. */
interface Place {
  readonly project: Project;
  readonly index: number;
  readonly inSceneMs: number;
  readonly isLaterRound: boolean;
  /** How much of the time up to here has not been shown. */
  readonly dueMs: number;
}

/** Whether a new round of a loop of this scene alone has cues or counted passes to repeat. */
export const repeatsAlone = ({ cues, items }: Scene): boolean =>
  cues.length > 0 || items.some((item) => item.kind === 'scroll' && item.passes > 0);

/** A still never ends, and nor does a loop of one scene that has nothing to repeat. */
function timelineOf(project: Project): Project {
  const solo = soloScene(project);
  const isEndless = project.playback === 'still' || (solo && !repeatsAlone(solo));
  return isEndless ? sceneAlone(project, timelineScenes(project)[0]) : project;
}

function advanced(place: Place, byMs: number): Place {
  const slots = schedule(place.project);
  const reachedMs = (slots[place.index]?.startMs ?? 0) + place.inSceneMs + byMs;
  const ms = place.project.playback === 'loop' ? reachedMs % loopDurationMs(slots) : reachedMs;
  const index = slots.findLastIndex(({ startMs }) => startMs <= ms);
  const inSceneMs = ms - (slots[index]?.startMs ?? 0);
  const isLaterRound = place.isLaterRound || ms < reachedMs;
  return { ...place, index, inSceneMs, isLaterRound, dueMs: place.dueMs + byMs };
}

/** The place in a project with other values, or its start. A scene that has become too short gives way to the next. */
function placeIn(whole: Project, place?: Place): Place {
  const project = timelineOf(whole);
  if (!place) return { project, index: 0, inSceneMs: 0, isLaterRound: false, dueMs: 1 };
  const slots = schedule(project);
  const durationMs = slots[place.index]?.durationMs ?? 0;
  const isLast = project.playback !== 'loop' && place.index === slots.length - 1;
  if (isLast || place.inSceneMs < durationMs) return { ...place, project };
  return advanced({ ...place, project, inSceneMs: durationMs, dueMs: 1 }, 0);
}

/** Follows a project whose values change, from time 0. The timeline stands still while an alert shows. */
export function createPlayhead(): (project: Project, ms: number) => Position {
  let last: { project: Project; ms: number; main: Place; alert?: Place; alertId?: string } | undefined;
  return (project, ms) => {
    const elapsedMs = Math.max(0, ms - (last?.ms ?? 0));
    const alertId = raisedAlert(project)?.id;
    let main = last?.main ?? placeIn(project);
    let alert = last?.alert && advanced(last.alert, elapsedMs);
    if (!alert) main = advanced(main, elapsedMs);
    if (project !== last?.project) {
      main = placeIn(project, main);
      const kept = alertId === last?.alertId ? alert : undefined;
      alert = alertId ? placeIn(alertOrTimeline(project), kept) : undefined;
    }
    const place = alert ?? main;
    last = { project, ms, main, alertId, [alert ? 'alert' : 'main']: { ...place, dueMs: 0 } };
    const slots = schedule(place.project);
    const roundsMs = place.isLaterRound ? loopDurationMs(slots) : 0;
    const atMs = roundsMs + (slots[place.index]?.startMs ?? 0) + place.inSceneMs;
    return { project: place.project, ms: atMs, sinceMs: atMs - place.dueMs, isAlert: Boolean(alert) };
  };
}
