import { usedFields, withFieldValues } from '@vfd-studio/design/compile';
import type { FieldValues, Project } from '@vfd-studio/design/model';
import { createPrompt } from '../ui/prompt.ts';

export const fieldsPrompt = createPrompt<Project, FieldValues>();

/** The project with the values that the user gives its fields, or undefined if they cancel. Optional fields alone ask nothing. */
export async function askForFields(project: Project): Promise<Project | undefined> {
  if (usedFields(project).every(({ optional }) => optional)) return project;
  const values = await fieldsPrompt.ask(project);
  return values && withFieldValues(project, values);
}
