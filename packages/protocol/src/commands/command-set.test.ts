import { expect, it } from 'vitest';
import { gp1212a02a } from '../modules/gp1212a02a/index.ts';

it.each([
  [{ name: 'clearDisplay' }, 'Clear display'],
  [{ name: 'setPower', on: true }, 'VFD power: on'],
  [{ name: 'setPower', on: false }, 'VFD power: off'],
  [{ name: 'setPower', on: 'yes' }, 'VFD power: on ?'],
])('puts %o in words', (command, words) => {
  expect(gp1212a02a.describe(command)).toBe(words);
});
