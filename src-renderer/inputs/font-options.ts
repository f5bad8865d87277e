import { fontChoices } from '@vfd-studio/design/fonts';
import type { Project } from '@vfd-studio/design/model';

/** For a select. The project's own fonts have a user's names, which are not translated. */
export function fontOptions(project: Project): { value: string; label: string; verbatim: boolean }[] {
  const own = new Set(project.fonts.map(({ id }) => id));
  return fontChoices(project).map(({ id, label }) => ({ value: id, label, verbatim: own.has(id) }));
}
