import { getModule, Message, msg, VfdError, type Step } from '@vfd-studio/protocol';
import type { Compiled, CompileOptions } from '../../compile/compiled.ts';
import { withFieldValues } from '../../compile/field-values.ts';
import type { Project } from '../../model/schema.ts';
import { compileProject } from '../compile.ts';
import type { Job } from './job.ts';

/** A Monday at 10:08 by the local clock, so a project makes the same job on any day and in any time zone. */
export const sealingTime = (): Date => new Date(2001, 0, 1, 10, 8);

/** The same upload, but setting the module's clock to `now`. */
export function withClockAt(moduleId: string, steps: readonly Step[], now: Date): readonly Step[] {
  const rules = getModule(moduleId).uploadRules;
  return rules ? steps.map((step) => ({ ...step, command: rules.atTime(step.command, now) })) : steps;
}

export function compileWithoutErrors(project: Project, now: Date, refused: Message): Compiled {
  const compiled = compileProject(project, { now });
  const errors = compiled.problems.filter(({ severity }) => severity === 'error');
  const [first] = errors;
  if (!first) return compiled;
  const what = errors.length > 1 ? msg`${refused} (the first of ${errors.length} errors)` : refused;
  throw new VfdError('input', msg`"${project.name}" ${what}: ${first.message}`, first.remedy);
}

/** What one unit is sent. Every value must fit, and a sample stands in only for an optional field. */
export function jobSteps(job: Job, { fields = {}, now = new Date() }: CompileOptions = {}): readonly Step[] {
  if (job.project) {
    return compileWithoutErrors(withFieldValues(job.project, fields), now, msg`cannot be sent`).steps;
  }
  const [stray] = Object.keys(fields);
  if (stray !== undefined) {
    const remedy = msg`Leave the value out: this job is the same for every unit.`;
    throw new VfdError('input', msg`The job "${job.name}" has no field {${stray}}.`, remedy);
  }
  return withClockAt(job.module, job.steps, now);
}
