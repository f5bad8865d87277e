import type { Problem } from '@vfd-studio/design/compile';
import type { Project } from '@vfd-studio/design/model';
import { compileProject } from '@vfd-studio/design/output';
import { VfdError, type Step } from '@vfd-studio/protocol';
import { count, note } from './output.ts';

export const problemLines = (problems: readonly Problem[]): string[] =>
  problems.flatMap(({ severity, message, remedy, code }) => [
    `${severity}: ${message} [${code}]`,
    `  ${remedy}`,
  ]);

export function refuseErrors(name: string, problems: readonly Problem[]): void {
  const errors = problems.filter((problem) => problem.severity === 'error');
  const [first] = errors;
  if (!first) return;
  const howMany = errors.length > 1 ? ` (the first of ${count(errors.length, 'error')})` : '';
  throw new VfdError('input', `${name} cannot be sent${howMany}: ${first.message}`, first.remedy);
}

/** A project's steps. Errors refuse it; warnings are printed. */
export function stepsToSend(name: string, project: Project): readonly Step[] {
  const { steps, problems } = compileProject(project);
  note(...problemLines(problems.filter((problem) => problem.severity === 'warning')));
  refuseErrors(name, problems);
  return steps;
}
