import { withFieldValues } from '@vfd-studio/design/compile';
import { alertOrTimeline, schedule } from '@vfd-studio/design/draw';
import type { Project } from '@vfd-studio/design/model';
import { compileProject, createHostPlayer, sceneAlone } from '@vfd-studio/design/output';
import { getModule, VfdError } from '@vfd-studio/protocol';
import { readProjectFile } from '../../files/project-files.ts';
import type { FieldOptions } from '../fields.ts';
import { refuseOverwriting } from '../options.ts';
import { note, type PrintOptions } from '../output.ts';
import { problemLines, refuseErrors } from '../problems.ts';
import { refuseOtherModule, type TargetOptions } from '../profile-option.ts';
import { chooseTarget } from '../target.ts';
import { isRealTime, perform, type Updates } from './perform.ts';

export interface ProjectOptions extends TargetOptions, PrintOptions, FieldOptions {
  readonly module?: string;
  readonly fps?: number;
  readonly loop?: boolean;
}

/** Each update is the design as it is by then, so a slow link skips steps and the timeline keeps its time. */
function playerUpdates(project: Project, shortestMs: number, endMs: number): Updates {
  return function* (elapsedMs, link) {
    const player = createHostPlayer(project, link);
    const startedAt = Date.now();
    const warned = new Set<string>();
    for (let ms = elapsedMs(); ms < endMs; ms = elapsedMs()) {
      const { steps, nextMs, warning } = player.at(ms, new Date(startedAt + ms));
      if (warning && !warned.has(warning.text)) note(`warning: ${warning}`);
      if (warning) warned.add(warning.text);
      // The last millisecond is shown even at a low rate, so that the screen ends as designed.
      const limitMs = ms < endMs - 1 ? endMs - 1 : endMs;
      yield {
        steps,
        isIdle: steps.length === 0,
        untilMs: nextMs === undefined ? ms : Math.min(Math.max(nextMs, ms + shortestMs), limitMs),
      };
      if (nextMs === undefined) return;
    }
  };
}

/** What concerns only the stored macro does not matter while a computer plays. */
export function checkPlayable(path: string, project: Project): void {
  if (schedule(project).length === 0)
    throw new VfdError('input', `${path} has no scene on its timeline.`, 'Add a scene.');
  const { problems } = compileProject({ ...project, playback: 'still' });
  note(...problemLines(problems.filter(({ severity }) => severity === 'warning')));
  refuseErrors(path, problems);
}

/** Plays until nothing more changes. A file and the virtual display take one round. */
export async function playProject(path: string, options: ProjectOptions): Promise<void> {
  const target = chooseTarget(options);
  const project = alertOrTimeline(withFieldValues(await readProjectFile(path), options.set ?? {}));
  refuseOtherModule(options, project.module);
  if (options.module !== undefined && options.module !== project.module) {
    const message = `${path} is for the module ${project.module}, not ${options.module}.`;
    throw new VfdError('input', message, "Leave -m out, or change the project's module in the application.");
  }
  await refuseOverwriting(path, options.output);
  const slots = schedule(alertOrTimeline(project));
  checkPlayable(path, project);
  const [first] = slots;
  const playback = options.loop ? 'loop' : project.playback;
  const isStill = first && playback === 'still';
  const played = isStill ? sceneAlone(project, first.scene) : { ...project, playback };
  // This refuses a bad raw command before a port is opened.
  createHostPlayer(played);
  const roundMs = (isStill ? [first] : slots).reduce((sum, { durationMs }) => sum + durationMs, 0);
  const updates = playerUpdates(
    played,
    options.fps ? 1000 / options.fps : 0,
    isRealTime(target) ? Infinity : roundMs,
  );
  await perform(getModule(project.module), updates, target, options);
}
