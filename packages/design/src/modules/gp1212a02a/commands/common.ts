import { gp1212a02a, packColumns, type Gp1212a02aCommand, type Step } from '@vfd-studio/protocol';
import type { UserCharacter } from '../../../compile/user-characters/allocate.ts';
import { nearestBrightness } from '../../../draw/timeline/transitions.ts';
import { erasing } from './step-words.ts';

/** The command with this name. */
export type Named<Name> = Extract<Gp1212a02aCommand, { name: Name }>;
export type FontId = Named<'selectFont'>['font'];
export type Steps = Step<Gp1212a02aCommand>[];

const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'] as const;

/** 4-5-7. It goes first in every upload, since a module that runs a macro takes nothing else. */
export const STOP_MACRO: Steps[number] = { command: { name: 'controlMacro', action: 'stop' } };

export const DELETE_MACRO: Steps[number] = erasing({ name: 'controlMacro', action: 'delete' });

export const eraseSector = (sector: number): Steps[number] => erasing({ name: 'eraseFlash', sector });

/** 4-1-10, in local time. */
export function setClock(now: Date): Gp1212a02aCommand {
  const day = DAYS[now.getDay()] ?? 'sunday';
  return { name: 'setClock', day, hour: now.getHours(), minute: now.getMinutes() };
}

/** Sets the nearest brightness that the module has. */
export const dimming = (percent: number): Named<'setDimming'> => ({
  name: 'setDimming',
  percent: nearestBrightness(gp1212a02a.spec, percent) as Named<'setDimming'>['percent'],
});

export const characters = (codes: readonly number[]): Gp1212a02aCommand[] =>
  codes.map((code) => ({ name: 'character', code }));

/** 4-5-4. */
export function defineCharacter({ size, code, glyph }: UserCharacter): Gp1212a02aCommand {
  const id = size.id as Named<'defineUserGlyph'>['size'];
  return { name: 'defineUserGlyph', size: id, code, data: packColumns(glyph) };
}
