import { expect, it } from 'vitest';
import { charset, romGlyph } from './charset.ts';

const FONTS = ['mini', '5x7', '10x14', '5x7-international', '10x14-international'];

it.each([
  ['¥', '5x7', 0x5c],
  ['\\', '5x7', undefined],
  ['°', '10x14', 0xdf],
  ['ü', '5x7', 0xf5],
  ['ｱ', '5x7', 0xb1],
  ['Ä', '5x7-international', 0xc4],
  ['°', '5x7-international', 0xb0],
  ['ｱ', '5x7-international', undefined],
  ['a', 'mini', 0x41],
  ['ß', 'mini', undefined],
])('maps %s in %s', (character, font, code) => {
  expect(charset.codeOf(character, font)).toBe(code);
});

it.each(FONTS)('never gives a code in %s that a link would take for a command', (font) => {
  const codes = Array.from({ length: 0x10000 }, (_, point) =>
    charset.codeOf(String.fromCharCode(point), font),
  );
  expect(codes.filter((code) => code < 0x20 || code > 0xfc)).toEqual([]);
});

it.each(FONTS)('draws every character of %s', (font) => {
  const blank = [...Array(256).keys()].filter(
    (code) => charset.characterOf(code, font) && !romGlyph(font, code).dots.includes(255),
  );
  expect(blank).toEqual([0x20]);
});

it('tells the 64 characters of the mini font apart', () => {
  expect(new Set(Array.from({ length: 64 }, (_, i) => romGlyph('mini', 0x20 + i).dots.join())).size).toBe(64);
});
