import { getModule, VfdError, type Step } from '@vfd-studio/protocol';
import type { Project } from '../model/schema.ts';
import { gp1212a02aStorage } from '../modules/gp1212a02a/still.ts';
import { allocateUserCharacters, type UserCharacter } from '../compile/user-characters/allocate.ts';
import { assignmentProblems } from '../compile/user-characters/problems.ts';

export type StorageAction = 'store' | 'transfer' | 'delete';
export type StorageSteps = (action: StorageAction, characters: readonly UserCharacter[]) => Step[];

const STORAGES: Record<string, StorageSteps> = { gp1212a02a: gp1212a02aStorage };

/** What acts on the user characters in flash. Only those assigned by hand are stored: the others change with the text. */
export function storageSteps(project: Project, action: StorageAction): Step[] {
  const { spec } = getModule(project.module);
  const storage = STORAGES[spec.id];
  if (!storage) {
    throw new VfdError(
      'input',
      `The ${spec.model} cannot store user characters.`,
      'Send them after each power-on.',
    );
  }
  const allocation = allocateUserCharacters([], project.fonts, project.userCharacters, spec);
  const error = assignmentProblems(allocation, spec).find(({ severity }) => severity === 'error');
  if (error && action === 'store')
    throw new VfdError('input', `Nothing was stored. ${error.message}`, error.remedy);
  return storage(action, allocation.characters);
}
