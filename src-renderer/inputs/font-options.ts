import { fontChoices } from '@vfd-studio/design/fonts';
import type { Project } from '@vfd-studio/design/model';
import type { Words } from '@vfd-studio/protocol';

/** For a select. */
export function fontOptions(project: Project): { value: string; label: Words }[] {
  return fontChoices(project).map(({ id, label }) => ({ value: id, label }));
}
