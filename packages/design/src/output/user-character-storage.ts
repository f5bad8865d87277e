import { getModule, msg, VfdError, type Step } from '@vfd-studio/protocol';
import type { StorageAction } from '../compile/driver.ts';
import { allocateUserCharacters } from '../compile/user-characters/allocate.ts';
import { assignmentProblems } from '../compile/user-characters/problems.ts';
import type { Project } from '../model/schema.ts';
import { getDriver } from '../modules/drivers.ts';

/** Steps that act on the user characters in flash. Only those assigned by hand are stored: the others change with the text. */
export function storageSteps(project: Project, action: StorageAction): Step[] {
  const { spec } = getModule(project.module);
  const storage = getDriver(spec.id).storeUserCharacters;
  if (!storage) {
    throw new VfdError(
      'input',
      msg`The ${spec.model} cannot store user characters.`,
      msg`Send them after each power-on.`,
    );
  }
  const allocation = allocateUserCharacters([], project.fonts, project.userCharacters, spec);
  const error = assignmentProblems(allocation, spec).find(({ severity }) => severity === 'error');
  if (error && action === 'store')
    throw new VfdError('input', msg`Nothing was stored. ${error.message}`, error.remedy);
  return storage(action, allocation.characters);
}
