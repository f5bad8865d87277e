import type { ModuleDriver } from '../../../compile/driver.ts';
import { stepsOf } from '../../../compile/hardware-kit.ts';
import { defineCharacter, STOP_MACRO } from '../commands/common.ts';
import { erasing, labelled } from '../commands/step-words.ts';

/**
 * Stores, loads or deletes the user characters in flash (4-5-5).
 * A store takes all that is in RAM, and the delete before it empties both RAM and flash.
 */
export const gp1212a02aStorage: ModuleDriver['storeUserCharacters'] = (action, characters) => {
  if (action === 'transfer')
    return [STOP_MACRO, { command: { name: 'controlUserFonts', action }, confirm: true }];
  const erase = labelled(erasing({ name: 'controlUserFonts', action: 'delete' }));
  if (action === 'delete') return [STOP_MACRO, erase];
  const store = labelled({ command: { name: 'controlUserFonts', action }, confirm: true });
  return [STOP_MACRO, erase, ...stepsOf(...characters.map(defineCharacter)), store];
};
