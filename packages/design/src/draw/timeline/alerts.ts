import { holds, type Condition } from '../../model/condition.ts';
import { firstScene } from '../../model/find.ts';
import type { Project, Scene } from '../../model/schema.ts';

const NEVER: Condition = { field: '', is: 'stale' };
/** Scenes are compared by identity, so the empty one that stands in for an alert is kept. */
const empties = new WeakMap<Scene, Scene>();

/** The scenes that have a turn on the timeline. A project of only alerts has one, which is empty. */
export function timelineScenes(project: Project): [Scene, ...Scene[]] {
  const [first, ...others] = project.scenes.filter(({ alert }) => !alert);
  if (first) return [first, ...others];
  const alert = firstScene(project);
  const empty = empties.get(alert) ?? { ...alert, alert: undefined, transition: 'cut', items: [], cues: [] };
  empties.set(alert, empty);
  return [empty];
}

/** The first alert whose condition holds. */
export const raisedAlert = (project: Project): Scene | undefined =>
  project.scenes.find(({ alert }) => alert && holds(project, alert));

/** What plays with the present values: a raised alert as a loop of its own with no transition, or else the project. */
export function alertOrTimeline(project: Project): Project {
  const raised = raisedAlert(project);
  if (!raised) return project;
  const playback = project.playback === 'still' ? 'still' : 'loop';
  // The others stay, with no turn, since they may be pinned in memory.
  const scenes = project.scenes.map((scene): Scene =>
    scene === raised ? { ...scene, alert: undefined, transition: 'cut' } : { ...scene, alert: NEVER },
  );
  return { ...project, playback, scenes };
}
