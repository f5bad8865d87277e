import { gp1212a02aBlankScreen, type Gp1212a02aCommand, type Step } from '@vfd-studio/protocol';
import { asciiCodes, repeated, stepsOf } from '../../../compile/hardware-kit.ts';

export type FontId = Extract<Gp1212a02aCommand, { name: 'selectFont' }>['font'];
type Steps = Step<Gp1212a02aCommand>[];

/** 4-5-7. A module that runs a macro takes nothing else. */
export const STOP_MACRO: Step<Gp1212a02aCommand> = { command: { name: 'controlMacro', action: 'stop' } };

export const DELETE_MACRO: Step<Gp1212a02aCommand> = {
  command: { name: 'controlMacro', action: 'delete' },
  confirm: true,
  erases: 'the stored macro',
};

export const eraseSector = (sector: number): Step<Gp1212a02aCommand> => ({
  command: { name: 'eraseFlash', sector },
  confirm: true,
  erases: `flash sector ${sector}`,
});

/** `row` counts bytes of eight dots. */
export const addressOf = (x: number, row: number): number => x * 8 + row;

export const onBlank = (...commands: Gp1212a02aCommand[]): Steps => [
  ...gp1212a02aBlankScreen(),
  ...stepsOf(...commands),
];

export const characters = (codes: readonly number[]): Gp1212a02aCommand[] =>
  codes.map((code) => ({ name: 'character', code }));

export const textAt = (
  x: number,
  row: number,
  font: FontId,
  text: string | readonly number[],
): Gp1212a02aCommand[] => [
  { name: 'selectFont', font },
  { name: 'setCharacterAddress', memory: 'window', address: addressOf(x, row) },
  ...characters(typeof text === 'string' ? asciiCodes(text) : text),
];

/** Lit columns of full height. */
export const bar = (x: number, width: number, memory: 'window' | 'data' = 'window'): Gp1212a02aCommand => ({
  name: 'writeBitmap',
  memory,
  address: addressOf(x, 0),
  direction: 'y',
  data: repeated(0xff, width * 8),
});

/** A selected BMP box, 32 dots high, in the middle rows. */
export const bitmapBox = (x: number, width: number): Gp1212a02aCommand[] => [
  { name: 'defineBitmapBox', box: 1, address: addressOf(x, 2), width, rows: 4 },
  { name: 'selectBitmapBox', box: 1 },
  { name: 'setBitmapBoxStyle', style: 'normal' },
];
