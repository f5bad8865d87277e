import { holds, type Condition } from '../../model/condition.ts';
import { firstScene } from '../../model/find.ts';
import type { Project, Scene } from '../../model/schema.ts';

const NEVER: Condition = { field: '', is: 'stale' };

/** The scenes that have a turn on the timeline. A project of only alerts has one, which is empty. */
export function timelineScenes(project: Project): [Scene, ...Scene[]] {
  const [first, ...others] = project.scenes.filter(({ alert }) => !alert);
  if (first) return [first, ...others];
  return [{ ...firstScene(project), alert: undefined, transition: 'cut', items: [], cues: [] }];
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
