import { modules } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { startInSlot } from '../../compile/user-characters/assign.ts';
import { listFonts } from '../../fonts/font-list.ts';
import { iconFonts } from '../../fonts/library/library.ts';
import { createProject } from '../../model/create.ts';
import { fontFault } from '../../model/font-faults.ts';
import { applyRecipe } from '../history.ts';
import { extendFont } from './font.ts';
import { glyphOffers } from './offers.ts';

const specs = modules.map(({ spec }) => spec);
const heartIn = (offers) => offers.find(({ character }) => character === '♥');

test.each(iconFonts)('$id has 44 icons, each different and in its cell', ({ font }) => {
  const glyphs = Object.values(font.glyphs);
  expect(new Set(glyphs.map(String)).size).toBe(45);
  for (const rows of glyphs)
    expect(rows.map((row) => row.length)).toEqual(Array(font.height).fill(font.width));
});

test.each(specs)('$id lists its fonts, the project’s, then the rest, each with dots', ({ id, romFonts }) => {
  const project = { ...createProject(id), fonts: [{ ...iconFonts[0].font, id: 'own' }] };
  const listed = listFonts(project);
  expect(listed.map((font) => font.id).indexOf('own')).toBe(romFonts.length);
  expect([...new Set(listed.map(({ group }) => group.text))]).toEqual([
    'This module',
    'This project',
    'Ready made',
  ]);
  expect(listed.filter(({ label }) => label === 'Icons 5×8')).toHaveLength(1);
  for (const font of listed) expect(font.sample().join('')).toContain('#');
});

test.each(['5x8', '6x8', '5x7', '8x16', '12x16', '10x14', '12x24', '16x32'])(
  'an icon for %s is copied alone, and then shows',
  (font) => {
    const project = createProject('gp1212a02a');
    const { character, rows, copy } = glyphOffers(project, font).icons.find(
      (icon) => icon.character === '🔔',
    );
    const { fonts } = applyRecipe(project, copy);
    expect(fonts.map(({ glyphs }) => glyphs)).toEqual([{ [character]: rows }]);
    expect(glyphOffers({ ...project, fonts }, font).own).toEqual([{ character, rows }]);
    expect(glyphOffers({ ...project, fonts }, font).icons).toHaveLength(43);
  },
);

test('an icon for a font of the project goes into that font', () => {
  const font = { id: 'f', name: 'Mine', height: 9, baseline: 7, glyphs: {} };
  const project = { ...createProject('gp1212a02a'), fonts: [font] };
  const { fonts } = applyRecipe(project, heartIn(glyphOffers(project, 'f').icons).copy);
  expect(fonts.map(({ glyphs }) => Object.keys(glyphs))).toEqual([['♥']]);
  expect(fontFault(fonts[0])).toBeUndefined();
});

test.each(
  specs.flatMap(({ id, userCharacters }) => userCharacters?.sizes.map((size) => [id, size.id, size]) ?? []),
)('a glyph started in a slot of %s, %s, is offered to texts', (id, _, size) => {
  const { fonts, userCharacters } = applyRecipe(createProject(id), (draft) => {
    startInSlot(draft, size, []);
    startInSlot(draft, size, []);
  });
  expect(new Set(userCharacters.assigned.map(({ code }) => code)).size).toBe(2);
  const { own } = glyphOffers({ fonts, userCharacters }, id === 'gu140x16g' ? '5x7' : size.font.id);
  expect(own.map(({ character }) => character)).toEqual(
    userCharacters.assigned.map(({ character }) => character),
  );
});

test('more glyphs stand on the baseline, and leave edited ones alone', () => {
  const font = { id: 'f', name: 'Mine', height: 2, baseline: 2, width: 2, glyphs: { A: ['#.', '.#'] } };
  const glyphs = { A: ['##', '##', '##'], B: ['..', '##', '#.'], Å: ['#.', '..', '##'] };
  expect(extendFont(font, { baseline: 3, glyphs })).toEqual({
    font: { ...font, glyphs: { A: ['#.', '.#'], B: ['##', '#.'], Å: ['..', '##'] } },
    added: ['B', 'Å'],
    cropped: ['Å'],
  });
  expect(extendFont(font, { baseline: 2, glyphs: { W: ['#.#', '###'] } }).font.width).toBeUndefined();
});
