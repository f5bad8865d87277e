import { describe, expect, it } from 'vitest';
import { splitCharacters } from '../../text/characters.ts';
import { characterOf, codeOf, isLeadByte, romGlyph } from './charset.ts';

const assigned = Array.from({ length: 0x10000 }, (_, code) => code).filter((code) => characterOf(code));

it.each([
  ['A', 0x41],
  ['¥', 0x5c],
  ['¦', 0x7c],
  ['~', 0x7e],
  ['｡', 0xa1],
  ['ｱ', 0xb1],
  ['ﾟ', 0xdf],
  ['\u3000', 0x8140],
  ['あ', 0x82a0],
  ['①', 0x8740],
  ['亜', 0x889f],
  ['表', 0x955c],
  ['熙', 0xeaa4],
])('has %s where Table 24 puts it', (character, code) => {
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

it('holds JIS X 0201 and its 157 repeats, the 6879 characters of JIS X 0208 and the 83 of the NEC row', () => {
  expect(assigned).toHaveLength(95 + 63 + 157 + 6879 + 83);
});

it('has no code for controls, the backslash, the solid bar, the overline or the IBM extensions', () => {
  const controls = Array.from({ length: 0x20 }, (_, code) => String.fromCharCode(code));
  expect([...controls, ...'\x7f\x80\\|‾ü髙ⅰ', '', 'AB'].filter((text) => codeOf(text) !== undefined)).toEqual(
    [],
  );
});

it('finds every code again from its text, but for the repeats', () => {
  const moved = assigned.filter((code) => codeOf(splitCharacters(characterOf(code))[0]) !== code);
  expect(moved.filter((code) => code >> 8 !== 0x85)).toEqual([
    0x8790, 0x8791, 0x8792, 0x8795, 0x8796, 0x8797, 0x879a, 0x879b, 0x879c,
  ]);
  expect(codeOf('≒')).toBe(0x81e0);
});

it('repeats the half-width characters from 8540H to 85DDH, as Table 24 does', () => {
  const codes = [
    0x853f, 0x8540, 0x854f, 0x8560, 0x857b, 0x857e, 0x857f, 0x8580, 0x859c, 0x859e, 0x859f, 0x85c0, 0x85dd,
    0x85de,
  ];
  expect(codes.map((code) => characterOf(code) ?? '?').join('')).toBe('?!0A¥_?`|‾｡ﾂﾟ?');
});

it.each(['8x16', '12x24', '16x32'])('stands a repeat in the left half of its cell in %s', (id) => {
  const { width, dots } = romGlyph(id, 0x8560);
  expect(dots.filter((_, at) => at % width < width / 2)).toEqual(romGlyph(id, 0x41).dots);
  expect(dots.filter((_, at) => at % width >= width / 2)).not.toContain(255);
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
