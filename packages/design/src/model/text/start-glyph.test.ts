import { expect, it } from 'vitest';
import { applyRecipe } from '../../edit/history.ts';
import { createProject } from '../create.ts';
import { startGlyph } from './start-glyph.ts';

const start = (project, cell, character) =>
  applyRecipe(project, (draft) => void startGlyph(draft, cell, character));

it('makes one font for a cell, and keeps a glyph that is drawn', () => {
  const cell = { width: 3, height: 2 };
  const first = structuredClone(start(createProject('vfm204'), cell, '♥'));
  expect(first.fonts).toMatchObject([{ ...cell, glyphs: { '♥': ['...', '...'] } }]);
  first.fonts[0].glyphs['♥'] = ['#.#', '.#.'];
  const { fonts } = start(start(first, cell, '♥'), cell, '★');
  expect(fonts.map(({ glyphs }) => glyphs)).toEqual([{ '♥': ['#.#', '.#.'], '★': ['...', '...'] }]);
});

it('takes no id that another font has', () => {
  const first = structuredClone(start(createProject('vfm204'), { width: 3, height: 2 }, '♥'));
  first.fonts[0].width = 4;
  const { fonts } = start(first, { width: 3, height: 2 }, '♥');
  expect(new Set(fonts.map(({ id }) => id)).size).toBe(2);
});
