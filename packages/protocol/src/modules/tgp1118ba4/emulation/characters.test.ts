import { expect, it } from 'vitest';
import { after, glass, stored } from '../../../../../../test-support/tgp1118ba4.ts';

it('6.0: leaves one blank column and row by a 5x7 character, and two by a 10x14', () => {
  expect(glass(after('00 0A 4C'), 7, 9).slice(5)).toEqual(['#.....#', '#####.#', '......#', '#######']);
  expect(glass(after('00 0A 09 07 4C'), 13, 17).slice(13)).toEqual([
    '##########..#',
    '............#',
    '............#',
    '#############',
  ]);
});

it('6.0: blanks follow the data write mode', () => {
  expect(glass(after('00 08 04 54'), 7, 2)).toEqual(['.....#.', '##.###.']);
});

it.each([
  ['00', '1'],
  ['02', '2'],
  ['04', '3'],
  ['06', '#'],
])('5.10: mode %s draws level %s', (mode, level) => {
  expect(glass(after('00 04 10 0A 09', mode, '54'), 6, 1)).toEqual([`${level.repeat(5)}.`]);
});

it('5.10: kerning narrows a character, and fixed width does not', () => {
  expect(glass(after('00 21 21'), 4, 1)).toEqual(['#.#.']);
  expect(glass(after('00 09 0E 21 21'), 12, 1)).toEqual(['..#.....#...']);
});

it.each([
  ['09 0E 02 7A', '1,0'],
  ['09 0F 02 74', '2,0'],
  ['09 0E 04 20 03 04', '3,122'],
  ['09 0F 04 20 03 04', '2,116'],
])('6.0: after %s a character moves the address to %s', (setting, address) => {
  expect(stored(after('00', setting, '20 05 01'))).toEqual({ [address]: 1 });
});

it('reads back the text that is on the glass', () => {
  expect(after('00 48 69 03 02 02 00 15').text()).toEqual(['Hi', 'Ä']);
  expect(after('00 48 69 02 00 05 FF').text()).toEqual(['i']);
  expect(after('00 48 69 0A 07 01 01 00').text()).toEqual(['Hi']);
  expect(after('00 04 01 48 69').text()).toEqual([]);
});

it('names a code whose glyph is not known', () => {
  expect(after('00 EE').takeWarnings()).toMatchObject([{ message: expect.stringContaining('EEH') }]);
});
