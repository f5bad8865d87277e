import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createCanvas, createDrawing, createProject } from '../model/create.ts';
import { parseProject, serializeProject } from '../model/file.ts';
import { createItem } from '../model/items/kinds.ts';
import { savedBytes } from '../model/saved-size.ts';
import { checkEdit } from './check-edit.ts';
import { applyRecipe } from './history.ts';

const start = applyRecipe(createProject('gp1212a02a', '看板'), ({ scenes: [scene], fonts }) => {
  scene.items.push({ ...createDrawing('Dots'), cels: [['#.', '.#']] });
  scene.items.push(createItem('text', { name: 'Title', text: 'é', font: '6x8', x: 0, y: 0 }));
  fonts.push({ id: 'own', name: 'Own', height: 1, baseline: 1, glyphs: { A: ['#'], '😀': ['##'] } });
});
const many = (count, item) => Array.from({ length: count }, (_, at) => ({ ...item, id: `i${at}` }));
const frames = (count) => Array(count).fill({ durationMs: 1 });
const reopen = (project) => parseProject(Buffer.from(serializeProject(project)), 'a.vfdproj');

function refusalOf(edited) {
  try {
    checkEdit(start, edited);
  } catch ({ message, remedy }) {
    return `${message} ${remedy}`;
  }
}

/** Each edit is given how far past its limit to go. */
it.each([
  ['at most 10,000 scenes', (p, over) => p.scenes.push(...many(9999 + over, start.scenes[0]))],
  ['at most 10,000 frames', (p, over) => (p.scenes[0].frames = frames(10_000 + over))],
  ['at most 10,000 frames', (p, over) => (p.scenes[0].items[0].cels = Array(10_000 + over).fill([]))],
  ['at most 25,000 items', (p, over) => p.scenes[0].items.push(...many(24_998 + over, createDrawing('')))],
  [
    'at most 10,000 pictures',
    (p, over) => p.pictures.push(...many(10_000 + over, createCanvas('', { width: 1, height: 1 }))),
  ],
  ['at most 100 fields', (p, over) => (p.fields = Array(100 + over).fill({ name: 'a', sample: '' }))],
  ['A name can have at most 200', (p, over) => (p.scenes[0].name = 'a'.repeat(200 + over))],
  ['A text can have at most 10,000', (p, over) => (p.scenes[0].items[1].text = 'a'.repeat(10_000 + over))],
  [
    '100,000 characters',
    (p, over) => (p.scenes[0].items[1].text = 'a'.repeat(1000 + over) + '\n'.repeat(99)),
  ],
  ['8192 dots from', (p, over) => (p.scenes[0].items[0].x = -8192 - over)],
  ['8192 × 1024 dots', (p, over) => (p.scenes[0].items[0].cels[0] = ['#'.repeat(8192 + over)])],
  ['8192 × 1024 dots', (p, over) => (p.scenes[0].items[0].cels[0] = Array(1024 + over).fill('#'))],
  ['wider than 256', (p, over) => (p.fonts[0].glyphs.A = ['#'.repeat(256 + over)])],
  ['has a height of 1, not 2', (p, over) => (p.fonts[0].height += over)],
  [
    '2,000,000,000 dots',
    (p, over) => Object.assign(p.scenes[0], { width: 8000, height: 1000, frames: frames(250 + over) }),
  ],
])('an edit up to the limit is saved and opened, and one past it is refused: %s', (rule, edit) => {
  const [within, past] = [0, 1].map((over) => applyRecipe(start, (draft) => edit(draft, over)));
  expect(refusalOf(within)).toBeUndefined();
  expect(serializeProject(reopen(within))).toBe(serializeProject(within));
  expect(refusalOf(past)).toContain(rule);
  expect(() => reopen(past)).toThrow();
});

it('refuses the edit that takes the file past 100 MB, though its frames share their dots in memory', () => {
  const cel = Array(1024).fill('#'.repeat(8192));
  const withCels = (count) => applyRecipe(start, (p) => (p.scenes[0].items[0].cels = Array(count).fill(cel)));
  expect(refusalOf(withCels(12))).toBeUndefined();
  expect(refusalOf(withCels(13))).toContain('100 MB');
});

it('knows the length of the file without writing it', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.nat(3), (text, rows) => {
      const edited = applyRecipe(start, ({ scenes: [scene] }) => {
        scene.durationMs = undefined;
        scene.items[0].cels.push(Array(rows).fill('#.#'));
        scene.items[1].text = text;
      });
      expect(savedBytes(edited)).toBe(Buffer.byteLength(serializeProject(edited)));
    }),
  );
});

it('does not look at dots that the edit left alone', () => {
  let looks = 0;
  const watched = (rows) => new Proxy(Object.freeze(rows), { get: (all, key) => (looks++, all[key]) });
  const before = applyRecipe(start, ({ scenes: [scene], fonts: [font] }) => {
    scene.items[0].cels.push(watched(['#']));
    font.glyphs.B = watched(['#']);
  });
  checkEdit(start, before);
  const edited = applyRecipe(before, ({ scenes: [scene], fonts: [font] }) => {
    scene.items[0].cels[0] = ['.'];
    font.glyphs.A = ['.'];
  });
  expect(looks).toBeGreaterThan(0);
  looks = 0;
  checkEdit(before, edited);
  expect(looks).toBe(0);
});
