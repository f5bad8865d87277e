import { describe, expect, it } from 'vitest';
import { bytesOf } from '../../../../../test-support/gp1212a02a.ts';
import { decodeAll } from '../../../../../test-support/module-properties.ts';
import { gp1212a02a } from './index.ts';

describe('what the module skips', () => {
  it.each([
    ['an unknown opcode', '1B 4A 7A 41', ['unknown 3', 'character 1']],
    ['an opcode that the next command cuts short', '1B 4A 1B 4A 43 44', ['unknown 2', 'clearDisplay 4']],
    ['a doubled escape', '1B 1B 4A 43 44', ['unknown 1', 'clearDisplay 4']],
    ['a stray control code', '07 41', ['unknown 1', 'character 1']],
    ['a parameter out of range', '1B 4A 44 36 41', ['outOfRange 4', 'character 1']],
    [
      'a refused write with its data',
      '1B 4A 30 00 08 30 02 00 41 41 0D',
      ['outOfRange 10', 'carriageReturn 1'],
    ],
    ['half a Shift-JIS pair', '82 1B 4A 43 44', ['outOfRange 1', 'clearDisplay 4']],
    ['an unfinished opcode', '41 1B 4A', ['character 1', 'cutOff 2']],
    ['unfinished data', '1B 5C 5D 05 00 1B 4A 43 44', ['cutOff 9']],
  ])('%s', (_, hex, expected) => {
    const found = decodeAll(gp1212a02a.wires[0], [bytesOf(hex)]);
    expect(found.map(({ command, skip, length }) => `${command?.name ?? skip.reason} ${length}`)).toEqual(
      expected,
    );
  });
});

describe('4-5-9 reading the ID', () => {
  it.each([
    ['02 30 30 2E 31 30 03', '00.10'],
    ['FF 03 02 31 02 30 30 2E 31 30 03 02', '00.10'],
    ['02 30 30 2E 31 30', undefined],
    ['02 30 00 31 03', undefined],
    ['02 03', undefined],
  ])('%s is %s', (hex, id) => {
    expect(gp1212a02a.identification.read(bytesOf(hex))).toBe(id);
  });
});
