import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { charactersOf, charactersTyped, searchCharacters } from '../../fonts/characters.ts';
import { fontChoices, heirOfFont } from '../../fonts/fonts.ts';
import { createProject } from '../../model/create.ts';
import { parseProject, serializeProject } from '../../model/file.ts';
import { fontFault } from '../../model/font-faults.ts';
import { createItem } from '../../model/items/kinds.ts';
import { applyRecipe } from '../history.ts';
import * as edit from './font.ts';
import { boldGlyph, fitAdvance, flipGlyph, invertGlyph, rotateGlyph, shiftGlyph } from './glyph.ts';

const CORNER = ['.#..', '.##.'];
const font = { id: 'f', name: 'Mine', height: 2, baseline: 2, width: 4, glyphs: { L: CORNER } };
const project = { ...createProject('gp1212a02a'), fonts: [font] };
const reopen = (...fonts) =>
  parseProject(new TextEncoder().encode(serializeProject({ ...project, fonts })), 'a.vfdproj');

describe('a glyph', () => {
  test('is changed as a whole', () => {
    expect(boldGlyph(CORNER, false)).toEqual(['.##.', '.###']);
    expect(boldGlyph(['.#', '..'], false)).toEqual(['.#', '..']);
    expect(boldGlyph(CORNER, true)).toEqual(['.##..', '.###.']);
    expect(shiftGlyph(CORNER, { x: -1, y: -1 })).toEqual(['##..', '....']);
    expect(invertGlyph(CORNER)).toEqual(['#.##', '#..#']);
    expect(flipGlyph(CORNER, 'horizontal')).toEqual(['..#.', '.##.']);
    expect(rotateGlyph(['#.', '##'])).toEqual(['##', '#.']);
    expect(rotateGlyph(CORNER)).toBe(CORNER);
    expect(fitAdvance(CORNER)).toEqual(['#..', '##.']);
  });

  test('that does not change leaves the font itself', () => {
    expect(edit.changeGlyphs(font, ['L'], (glyph) => shiftGlyph(glyph, { x: 0, y: 0 }))).toBe(font);
  });

  test('from a built-in font stands on the baseline', () => {
    const { glyphs } = edit.addGlyphs(
      edit.emptyFont('', { height: 12, baseline: 10, width: 7 }),
      ['L'],
      '6x8',
    );
    expect(glyphs.L.map((row) => row.includes('#')).lastIndexOf(true)).toBe(9);
    expect(glyphs.L[9]).toBe('#####..');
  });
});

describe('characters', () => {
  test.each([
    ['a-c', 'abc'],
    ['U+41-43, 0x7a', 'ABCz'],
    ['U+0410..U+0411', 'АБ'],
    ['e\u0301 é - 😀', 'é-😀'],
    ['U+00-21', ' !'],
    ['a-be', 'a-be'],
  ])('%s', (typed, expected) => expect(charactersTyped(typed).join('')).toBe(expected));

  test.each([
    ['z-a', 'backwards'],
    ['U+110000', 'beyond Unicode'],
    ['U+00-10000', 'more than 65536'],
  ])('%s is refused', (typed, cause) => expect(() => charactersTyped(typed)).toThrow(cause));

  test('are sorted and found', () => {
    const all = charactersOf(edit.addGlyphs(font, ['😀', '1', '!', 'ｱ']));
    expect(all).toEqual(['!', '1', 'L', 'ｱ', '😀']);
    expect(searchCharacters(all, '0-Z 😀')).toEqual(['1', 'L', '😀']);
  });
});

describe('a font', () => {
  test('that is fixed gives a full-width character two cells', () => {
    const { glyphs } = edit.setCellWidth(edit.addGlyphs(font, ['漢']), 2);
    expect(glyphs).toEqual({ L: ['.#', '.#'], 漢: ['....', '....'] });
  });

  test('stays sound through any edits', () => {
    const size = fc.integer({ min: 1, max: 128 });
    const change = fc.oneof(
      size.map((height) => (f) => edit.setFontHeight(f, height)),
      size.map((width) => (f) => edit.setCellWidth(f, 2 * width)),
      fc.constantFrom(edit.makeFixed, edit.makeProportional, (f) => edit.addGlyphs(f, ['漢', 'g'], '8x16')),
    );
    fc.assert(
      fc.property(fc.array(change, { maxLength: 5 }), (changes) => {
        const changed = changes.reduce((f, apply) => apply(f), font);
        expect(fontFault(changed)).toBeUndefined();
        expect(reopen(changed).fonts).toEqual([changed]);
      }),
      { numRuns: 40 },
    );
  });

  test('hands its texts to the nearest ROM font when it is deleted', () => {
    const after = applyRecipe(project, (draft) => {
      draft.scenes[0].items = [createItem('text', { name: 'T', text: 'L', font: 'f', x: 0, y: 0 })];
      edit.removeFont(draft, 'f', heirOfFont(project, { ...font, height: 20 }).id);
    });
    expect([after.fonts, after.scenes[0].items[0].font]).toEqual([[], '8x16']);
  });

  test('is checked when its project opens', () => {
    expect(() => reopen(font, font)).toThrow('"f" is used twice');
    expect(() => reopen({ ...font, id: '6x8' })).toThrow('that of a built-in font');
    expect(() => reopen({ ...font, height: 3 })).toThrow('U+004C has a height of 2, not 3');
    expect(() => reopen({ ...font, baseline: 3 })).toThrow('baseline');
  });

  test('that is built in is marked as in ROM or not, and names no module', () => {
    const labels = fontChoices(project).map(({ label }) => String(label));
    expect(labels.slice(0, 5)).toEqual([
      '6×8 (in ROM)',
      '8×16 (in ROM)',
      '12×24 (in ROM)',
      '16×32 (in ROM)',
      'Mine',
    ]);
    expect(labels).toContain('5×7 (built in)');
  });
});
