import { describe, expect, it } from 'vitest';
import { VfdError } from '../errors.ts';
import { standInFont } from './index.ts';

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i));
const rows = ({ width, height, dots }) =>
  Array.from({ length: height }, (_, y) =>
    Array.from(dots.subarray(y * width, (y + 1) * width), (dot) => (dot ? '#' : '.')).join(''),
  );

it('refuses an unknown font', () => {
  expect(() => standInFont('9x9')).toThrow(VfdError);
});

describe.each([
  ['6x8', 6, 8],
  ['8x16', 8, 16],
  ['12x16', 12, 16],
  ['12x24', 12, 24],
  ['16x32', 16, 32],
])('%s', (id, width, height) => {
  const font = standInFont(id);

  it('gives ASCII and umlauts a half-width cell', () => {
    for (const character of [...range(0x20, 0x7e), ...'ÄÖÜäöüß€']) {
      expect(font.glyph(character), character).toMatchObject({ width, height });
    }
  });

  it('has visible Latin-1 and signs', () => {
    const wanted = [...range(0xa1, 0xac), ...range(0xae, 0xff), ...'‾→←↑↓█αβεμσρ√θ∞ΩΣπ千万円…•'];
    expect(wanted.filter((character) => !font.glyph(character)?.dots.includes(255))).toEqual([]);
  });

  it('leaves both kinds of space dark', () => {
    for (const space of ' \u00a0') expect(font.glyph(space).dots).toEqual(new Uint8Array(width * height));
  });

  it('tells all ASCII characters apart', () => {
    expect(new Set(range(0x20, 0x7e).map((character) => font.glyph(character).dots.join())).size).toBe(95);
  });

  it('stands capitals on the baseline', () => {
    for (const capital of 'EHLTZ') {
      expect(rows(font.glyph(capital)).findLastIndex((row) => row.includes('#')) + 1, capital).toBe(
        font.baseline,
      );
    }
  });

  it('has nothing for what is not one known character', () => {
    for (const text of ['', 'AB', '\n', '😀', '한']) expect(font.glyph(text)).toBeUndefined();
  });

  it('makes each glyph once', () => {
    expect(font.glyph('A')).toBe(font.glyph('A'));
  });
});

it('has no double-width glyphs in 6x8', () => {
  expect(standInFont('6x8').glyph('円').width).toBe(6);
  expect(standInFont('6x8').glyph('表')).toBeUndefined();
});

it('keeps strokes one dot thick at 16 dots, also where the typeface sits between dots', () => {
  for (const character of '()[]{}ﾉ') {
    expect(rows(standInFont('8x16').glyph(character))[4], character).toMatch(/^\.*#\.*$/);
  }
});

it.each(['8x16', '12x24', '16x32'].map(standInFont))(
  'runs box-drawing lines from edge to edge in $id',
  (font) => {
    const cross = rows(font.glyph('┼'));
    expect(cross).toContain('#'.repeat(font.height));
    expect(cross.every((row) => row.includes('#'))).toBe(true);
  },
);
