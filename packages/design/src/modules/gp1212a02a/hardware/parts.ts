import { gp1212a02aBlankScreen, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import { asciiCodes, repeated, stepsOf } from '../../../compile/hardware-kit.ts';
import { characters, type FontId, type Steps } from '../commands/common.ts';

/** `row` counts bytes of eight dots. */
export const addressOf = (x: number, row: number): number => x * 8 + row;

export const onBlank = (...commands: Gp1212a02aCommand[]): Steps => [
  ...gp1212a02aBlankScreen(),
  ...stepsOf(...commands),
];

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
