import type { Compiled, Problem } from '@vfd-studio/design/compile';
import type { Project } from '@vfd-studio/design/model';
import { compileProject } from '@vfd-studio/design/output';

/** What compiling a project finds, without its steps. */
export type Findings = Pick<Compiled, 'problems' | 'memory'>;

/** Findings as the worker posts them. A fix is a function, which cannot be posted, so only its label and glyph are. */
export interface PostedFindings extends Pick<Findings, 'memory'> {
  readonly problems: readonly (Omit<Problem, 'fix'> & { fix?: Omit<NonNullable<Problem['fix']>, 'apply'> })[];
}

export function postable({ problems, memory }: Findings): PostedFindings {
  return {
    memory,
    problems: problems.map(({ fix, ...problem }) => ({
      ...problem,
      fix: fix && { label: fix.label, opens: fix.opens },
    })),
  };
}

/** A fix is found again when it is chosen, by compiling the same project here. The problems of other values come last, and have none. */
export function received({ problems, memory }: PostedFindings, project: Project): Findings {
  const withFix = ({ fix, ...problem }: PostedFindings['problems'][number], index: number): Problem => {
    if (!fix) return problem;
    const apply = (draft: Project): void => compileProject(project).problems[index]?.fix?.apply(draft);
    return { ...problem, fix: { ...fix, apply } };
  };
  return { memory, problems: problems.map(withFix) };
}
