import type { Compiled, Problem } from '@vfd-studio/design/compile';
import type { Project } from '@vfd-studio/design/model';
import { compileProject } from '@vfd-studio/design/output';
import { Message } from '@vfd-studio/protocol';

/** What compiling a project finds, without its steps. */
export type Findings = Pick<Compiled, 'problems' | 'memory'>;

/** Findings as the worker posts them. A fix is a function, which cannot be posted, so only its label is. */
export interface PostedFindings extends Pick<Findings, 'memory'> {
  readonly problems: readonly (Omit<Problem, 'fix'> & { fixLabel?: Message })[];
}

export function postable({ problems, memory }: Findings): PostedFindings {
  return { memory, problems: problems.map(({ fix, ...problem }) => ({ ...problem, fixLabel: fix?.label })) };
}

/** A fix is found again when it is chosen, by compiling the same project here. */
export function received({ problems, memory }: PostedFindings, project: Project): Findings {
  const withFix = ({ fixLabel, ...problem }: PostedFindings['problems'][number], index: number): Problem => {
    if (fixLabel === undefined) return problem;
    const apply = (draft: Project): void => compileProject(project).problems[index]?.fix?.apply(draft);
    return { ...problem, fix: { label: fixLabel, apply } };
  };
  return { memory, problems: problems.map(withFix) };
}
