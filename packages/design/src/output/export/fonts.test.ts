import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  AWKWARD_NAMES,
  compileAndRun,
  hasTool,
  needsTool,
} from '../../../../../test-support/exports/programs.ts';
import { projectOfCels } from '../../../../../test-support/exports/projects.ts';
import { convertFont } from '../../fonts/import/convert.ts';
import { fontReaderOf } from '../../fonts/import/recognise.ts';
import { exportProject } from './export-project.ts';
import { getExporter } from './registry.ts';

const HEART = ['.....', '.#.#.', '#####', '#####', '.###.', '..#..', '.....', '#....'];
const fontOf = (glyphs, name = 'Icons') => {
  const height = Object.values<string[]>(glyphs)[0]?.length ?? 8;
  return { id: 'f', name, height, baseline: height, glyphs };
};
const projectOf = (...fonts) => ({ ...projectOfCels('vfm204', [['0']]), fonts });
const exported = (project, format, values = {}) => exportProject(project, getExporter(format), values);
const notesOf = (...args: Parameters<typeof exported>) => exported(...args).notes.map(({ text }) => text);

function readBack(font, format) {
  const { bytes } = exported(projectOf(font), format);
  const { height, baseline, glyphs } = convertFont(
    'a.h',
    fontReaderOf(bytes).read('a.h', bytes, {}),
    {},
  ).font;
  return { height, baseline, glyphs };
}

const fonts = fc.integer({ min: 1, max: 20 }).chain((height) => {
  const glyph = fc
    .tuple(fc.integer({ min: 1, max: 20 }), fc.constantFrom('.', '#', '.#', '.......#', '.#######'))
    .chain(([width, inks]) =>
      fc.array(fc.string({ unit: fc.constantFrom(...inks), minLength: width, maxLength: width }), {
        minLength: height,
        maxLength: height,
      }),
    );
  return fc.record({
    height: fc.constant(height),
    baseline: fc.integer({ min: 0, max: height }),
    glyphs: fc.dictionary(fc.constantFrom(...' "*/1?AZ\\ag~°ÿĀЖя'), glyph, {
      minKeys: 1,
      noNullPrototype: true,
    }),
  });
});

describe.each(['gfx', 'u8g2'])('%s', (format) => {
  it('reads back equal', () => {
    fc.assert(
      fc.property(fonts, (font) => {
        expect(readBack({ id: 'f', name: 'A', ...font }, format)).toEqual(font);
      }),
      { numRuns: 40 },
    );
  });

  it('reads back hundreds of kanji', () => {
    const row = (at: number) => at.toString(2).padStart(9, '0').replaceAll('0', '.').replaceAll('1', '#');
    const glyphs = Object.fromEntries(
      Array.from({ length: 301 }, (_, at) => [String.fromCodePoint(0x4e00 + at), [row(at)]]),
    );
    expect(readBack(fontOf(glyphs), format).glyphs).toEqual(glyphs);
  });
});

it.each([
  ['bdf', { A: HEART, 'x\u0301': HEART }, /several code points: x\u0301/],
  ['gfx', { A: HEART, 'x\u0301': HEART }, /several code points/],
  ['gfx', { A: ['#'], B: [''] }, /no width: B/],
  ['gfx', { A: HEART, Ж: HEART }, /982 entries: Ж/],
  ['u8g2', { A: HEART, 'x\u0301': HEART }, /several code points/],
  ['u8g2', { A: HEART, '🦊': HEART }, /above U\+FFFF: 🦊/],
  ['create-char', { A: ['#.....'], B: ['.....#'] }, /outside 5×8: B/],
  ['create-char', Object.fromEntries([...'ABCDEFGHIJ'].map((key) => [key, HEART])), /no calls: I J/],
])('%s names what it cannot hold (%#)', (format, glyphs, note) => {
  expect(notesOf(projectOf(fontOf(glyphs)), format, { font: '1' })).toEqual([expect.stringMatching(note)]);
});

const noise = Array.from({ length: 64 }, (_, y) =>
  Array.from({ length: 64 }, (_, x) => (Math.sin(x * x + y * y * 7) > 0 ? '#' : '.')).join(''),
);

it.each([
  ['gfx', { '🦊': HEART }, 'codes up to U+FFFF'],
  ['u8g2', { A: ['#'.repeat(128)] }, 'at most 127 dots'],
  ['u8g2', { A: noise }, 'U+0041 of Icons needs more than the 255 bytes'],
  ['create-char', { A: ['######'] }, 'fit in 5×8'],
])('%s refuses what does not fit (%#)', (format, glyphs, cause) => {
  expect(() => exported(projectOf(fontOf(glyphs)), format, { font: '1' })).toThrow(cause);
});

describe.each(['gcc', 'g++'] as const)('%s', (compiler) => {
  it.skipIf(!hasTool(compiler))(
    needsTool(compiler, 'compiles the fonts whatever their names, and makes the calls'),
    () => {
      const glyphs = { '\\': HEART, '/': HEART, '*': HEART, '?': HEART };
      const awkward = {
        ...projectOf(...AWKWARD_NAMES.map((name) => fontOf(glyphs, name))),
        name: AWKWARD_NAMES.join(''),
      };
      const headers = ['gfx', 'u8g2', 'create-char'].flatMap((format) =>
        AWKWARD_NAMES.map((_, at) => exported(awkward, format, { font: `${at + 1}` }).text),
      );
      const assigned = [{ size: '5x8', code: 3, font: 'f', character: '♥' }];
      const project = { ...projectOf(fontOf({ '♥': HEART })), userCharacters: { automatic: true, assigned } };
      const main = `${headers.join('')}${exported(project, 'create-char').text}
#include <stdio.h>
static void print(uint8_t slot, uint8_t rows[]) {
  printf("%d:", slot);
  for (int y = 0; y < 8; y++) printf(" %02x", rows[y]);
}
int main(void) {
  struct { void (*createChar)(uint8_t, uint8_t[]); } lcd = { print };
  VFD_DEMO_LOGO_CREATE_CHARS(lcd);
  return 0;
}
`;
      expect(compileAndRun(compiler, { 'main.c': main })).toBe('3: 00 0a 1f 1f 0e 04 00 10');
    },
  );
});
