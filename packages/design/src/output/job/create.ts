import { getModule, msg, type Picture, type Step } from '@vfd-studio/protocol';
import type { Problem } from '../../compile/compiled.ts';
import { usedFields } from '../../compile/field-values.ts';
import { clocksOf } from '../../model/find.ts';
import type { Project } from '../../model/schema.ts';
import { compileProject } from '../compile.ts';
import { contentChecksum, streamChecksum } from './checksum.ts';
import type { Job } from './job.ts';
import { compileWithoutErrors, sealingTime, withClockAt } from './steps.ts';
import { storeJob } from './stored.ts';

/** A transition, a scroll or a blink can start dark, so the preview is the fullest of these moments. */
const PREVIEW_MOMENTS_MS = [0, 500, 1000, 1500, 2000];

/** What the glass shows after the steps. */
export function previewOf(moduleId: string, steps: readonly Step[]): Picture {
  const module = getModule(moduleId);
  const emulator = module.createEmulator();
  for (const { command, waitMs = 0 } of steps) {
    emulator.apply(command);
    emulator.advanceTo(emulator.nowMs + module.busyMs(command) + waitMs);
  }
  const startMs = emulator.nowMs;
  const light = ({ dots }: Picture): number => dots.reduce((sum, dot) => sum + dot, 0);
  return PREVIEW_MOMENTS_MS.map((ms) => {
    emulator.advanceTo(startMs + ms);
    return emulator.picture();
  }).reduce((best, picture) => (light(picture) > light(best) ? picture : best));
}

/** On a module with no clock of its own, the compiler draws the time. */
function drawsTheTime(project: Project, steps: readonly Step[]): boolean {
  if (!project.scenes.some((scene) => clocksOf(scene).length > 0)) return false;
  // Every digit, the day and the half of the day differ from the sealing time's.
  const now = new Date(2002, 10, 23, 21, 57, 49);
  const fresh = compileProject(project, { now }).steps;
  const sealed = withClockAt(project.module, steps, now);
  return streamChecksum(project.module, fresh) !== streamChecksum(project.module, sealed);
}

/** Seals any upload. */
export function sealSteps(upload: Omit<Job, 'checksum' | 'preview' | 'streamChecksum'>): Job {
  const { module, steps } = upload;
  const content = {
    ...upload,
    preview: previewOf(module, steps),
    streamChecksum: streamChecksum(module, steps),
  };
  return { ...content, checksum: contentChecksum(storeJob(content)) };
}

/** Seals a project's upload. A project with errors is refused. */
export function sealProject(project: Project): { job: Job; problems: readonly Problem[] } {
  const { steps, problems } = compileWithoutErrors(project, sealingTime(), msg`cannot become a job`);
  const fields = usedFields(project).map(({ name, sample }) => ({ name, sample }));
  const job = sealSteps({
    name: project.name,
    module: project.module,
    fields,
    warnings: problems.map(({ message }) => message.text),
    steps,
    project: fields.length > 0 || drawsTheTime(project, steps) ? project : undefined,
  });
  return { job, problems };
}

export const createJob = (project: Project): Job => sealProject(project).job;
