import { gp1212a02a, type Gp1212a02aCommand, type Step } from '@vfd-studio/protocol';
import type { Compiled } from '../../compile/compiled.ts';
import type { ModuleDriver } from '../../compile/driver.ts';
import type { UserCharacter } from '../../compile/user-characters/allocate.ts';
import { splitText } from '../../compile/user-characters/scene-text.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { rasterToPicture, type Raster } from '../../raster/raster.ts';
import { defineCharacter, runCommands } from './scene/boxes.ts';
import { codeInRom } from './scene/codes.ts';
import { eviction } from './scene/eviction.ts';

const { spec } = gp1212a02a;

const stepOf = (command: Gp1212a02aCommand): Step => ({ command });
const STOP_MACRO = stepOf({ name: 'controlMacro', action: 'stop' });

const define = (character: UserCharacter): Step => stepOf(defineCharacter(character));

export const compileGp1212a02a = (scene: Scene, screen: Raster, project: Project): Compiled => {
  const { runs, rest, ...found } = splitText(scene, screen, spec, project, codeInRom);
  const picture = rasterToPicture(rest, spec.levels);
  const dots = gp1212a02a.createPlanner().next(picture);
  const text = [...found.userCharacters.map(defineCharacter), ...runs.flatMap(runCommands)];
  const still = runs.length === 0 ? picture : undefined;
  if (text.length === 0) return { ...found, steps: dots, still };
  // The eviction goes before the clear, so that the glass is not dark meanwhile.
  const drawing = dots.filter(({ command }) => command.name !== 'controlMacro');
  const steps = [STOP_MACRO, ...eviction(text).map(stepOf), ...drawing, ...text.map(stepOf)];
  return { ...found, steps, still };
};

/** 4-5-5. A store takes all that is in RAM, and the delete before it empties both RAM and flash. */
export const gp1212a02aStorage: ModuleDriver['storeUserCharacters'] = (action, characters) => {
  if (action === 'transfer')
    return [STOP_MACRO, { command: { name: 'controlUserFonts', action }, confirm: true }];
  const erase: Step = {
    command: { name: 'controlUserFonts', action: 'delete' },
    erases: 'all stored user characters',
    confirm: true,
    label: 'Deleting user characters',
  };
  if (action === 'delete') return [STOP_MACRO, erase];
  const store: Step = {
    command: { name: 'controlUserFonts', action },
    confirm: true,
    label: 'Storing user characters',
  };
  return [STOP_MACRO, erase, ...characters.map(define), store];
};
