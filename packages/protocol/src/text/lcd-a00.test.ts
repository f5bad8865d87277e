import { expect, it } from 'vitest';
import { standInFont } from '../glyphs/index.ts';
import { a00Character, a00Code, a00Codes } from './lcd-a00.ts';

it.each([
  ['A', [0x41]],
  ['¥', [0x5c]],
  ['→', [0x7e]],
  ['←', [0x7f]],
  ['ｱ', [0xb1]],
  ['ア', [0xb1]],
  ['ー', [0xb0]],
  ['°', [0xdf]],
  ['ä', [0xe1]],
  ['ö', [0xef]],
  ['ü', [0xf5]],
  ['\u00b5', [0xe4]],
  ['円', [0xfc]],
  ['█', [0xff]],
  ['ガ', [0xb6, 0xde]],
  ['パ', [0xca, 0xdf]],
  ['ヴ', [0xb3, 0xde]],
  ['カ\u3099', [0xb6, 0xde]],
])('maps %s', (character, codes) => {
  expect(a00Codes(character)).toEqual(codes);
});

it('has no code for what the set lacks, nor for a control character', () => {
  const lacking = ['\\', '~', 'ß', 'Ä', 'é', 'が', 'ヸ', '\n', '\0', '\x11', '\x7f', 'þ', '', 'AB'];
  expect(lacking.filter((character) => a00Codes(character))).toEqual([]);
});

it('gives each of its characters its own code back, and a stand-in of one cell', () => {
  const assigned = Array.from({ length: 256 }, (_, code) => code).filter(a00Character);
  // ASCII's 96 places, 63 katakana and 22 signs.
  expect(assigned).toHaveLength(96 + 63 + 22);
  for (const code of assigned) {
    expect(a00Code(a00Character(code))).toBe(code);
    const { width, height, dots } = standInFont('5x8').glyph(a00Character(code));
    expect([width, height, dots.includes(255)]).toEqual([5, 8, code !== 0x20]);
  }
});
