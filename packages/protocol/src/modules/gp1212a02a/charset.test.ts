import { describe, expect, it } from 'vitest';
import { splitCharacters } from '../../text/characters.ts';
import { characterOf, codeOf, isLeadByte, romGlyph } from './charset.ts';

const assigned = Array.from({ length: 0x10000 }, (_, code) => code).filter((code) => characterOf(code));

it.each([
  ['A', 0x41],
  ['¥', 0x5c],
  ['‾', 0x7e],
  ['｡', 0xa1],
  ['ｱ', 0xb1],
  ['ﾟ', 0xdf],
  ['\u3000', 0x8140],
  ['あ', 0x82a0],
  ['①', 0x8740],
  ['亜', 0x889f],
  ['表', 0x955c],
  ['熙', 0xeaa4],
])('has %s where the standards put it', (character, code) => {
  expect(codeOf(character)).toBe(code);
  expect(characterOf(code)).toBe(character);
});

it.each([
  ['\u301c\uff5e', 0x8160],
  ['\u2212\uff0d', 0x817c],
  ['\u2014\u2015', 0x815c],
  ['\u2016\u2225', 0x8161],
  ['¢￠', 0x8191],
  ['£￡', 0x8192],
  ['¬￢', 0x81ca],
])('takes both spellings %s', (spellings, code) => {
  expect([...spellings].map(codeOf)).toEqual([code, code]);
});

it('holds JIS X 0201, the 6879 characters of JIS X 0208 and the 83 of the NEC row', () => {
  expect(assigned).toHaveLength(95 + 63 + 6879 + 83);
});

it('has no code for controls, the backslash or the IBM extensions', () => {
  const controls = Array.from({ length: 0x20 }, (_, code) => String.fromCharCode(code));
  expect([...controls, ...'\x7f\x80\\ü髙ⅰ', '', 'AB'].filter((text) => codeOf(text) !== undefined)).toEqual(
    [],
  );
});

it('finds every code again from its text, but for the signs that the NEC row repeats', () => {
  const moved = assigned.filter((code) => codeOf(splitCharacters(characterOf(code))[0]) !== code);
  expect(moved).toEqual([0x8790, 0x8791, 0x8792, 0x8795, 0x8796, 0x8797, 0x879a, 0x879b, 0x879c]);
  expect(codeOf('≒')).toBe(0x81e0);
});

it('knows the lead bytes', () => {
  expect([0x80, 0x81, 0x9f, 0xa0, 0xdf, 0xe0, 0xfc, 0xfd].filter(isLeadByte)).toEqual([
    0x81, 0x9f, 0xe0, 0xfc,
  ]);
});

describe.each([
  ['6x8', 6, 8],
  ['8x16', 8, 16],
  ['12x24', 12, 24],
  ['16x32', 16, 32],
])('the ROM stand-in %s', (id, width, height) => {
  it('has the right cell for every code, and dots in all but the spaces', () => {
    const faulty = assigned.filter((code) => {
      const glyph = romGlyph(id, code);
      const blank = code === 0x20 || code === 0x8140 || (id === '6x8' && code > 0xff);
      const cellWidth = code > 0xff ? width * 2 : width;
      return glyph.width !== cellWidth || glyph.height !== height || glyph.dots.includes(255) === blank;
    });
    expect(faulty.map(characterOf)).toEqual([]);
  });

  it('is blank for an unassigned code', () => {
    expect(romGlyph(id, 0x7f)).toEqual({ width, height, dots: new Uint8Array(width * height) });
    expect(romGlyph(id, 0xfa40)).toEqual({
      width: width * 2,
      height,
      dots: new Uint8Array(width * height * 2),
    });
  });
});
