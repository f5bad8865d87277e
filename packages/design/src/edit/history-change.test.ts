import { expect, it } from 'vitest';
import { createCanvas, createDrawing, createProject, createScene } from '../model/create.ts';
import { findChange } from './history-change.ts';
import { applyRecipe } from './history.ts';
import { switchRole } from './switch-role.ts';
import { createItem } from '../model/items/kinds.ts';

const size = { width: 256, height: 64 };
const [a, b, c] = ['A', 'B', 'C'].map((name) => createDrawing(name, 3));
const scene = {
  ...createScene('Second', size),
  frames: Array(3).fill({ durationMs: 100 }),
  items: [a, b, c],
};
const picture = createCanvas('Logo', size);
const blank = createProject('gp1212a02a');
const fonts = [{ id: 'own', glyphs: { A: ['#'], B: ['#'] } }];
const project = { ...blank, scenes: [...blank.scenes, scene], pictures: [picture], fonts };
const seen = { canvasId: blank.scenes[0].id, frame: 0 };
const design = { part: 'design', canvasId: scene.id };

it.each([
  ['a stroke', (p) => (p.scenes[1].items[1].cels[2] = ['#']), { ...design, frame: 2, itemIds: [b.id] }],
  ['a new order', (p) => (p.scenes[1].items = [b, c, a]), { ...design, itemIds: [a.id] }],
  ['a length', (p) => (p.scenes[1].durationMs = 900), { part: 'timeline', canvasId: scene.id }],
  ['a name', (p) => (p.pictures[0].name = 'Cup'), { canvasId: picture.id }],
  ['a glyph', (p) => (p.fonts[0].glyphs.B = ['.']), { part: 'fonts', fontId: 'own', characters: ['B'] }],
  ['playback', (p) => (p.playback = 'loop'), { part: 'timeline' }],
  [
    'a pin',
    (p) => p.pins.push({ pictureId: picture.id, memory: 'ram', address: 0 }),
    { part: 'memory', canvasId: picture.id },
  ],
])('finds %s, done or undone', (_, recipe, change) => {
  const edited = applyRecipe(project, recipe);
  expect(findChange(project, edited, seen)).toEqual(change);
  expect(findChange(edited, project, seen)).toEqual(change);
});

it('names a deleted item only when it comes back', () => {
  const edited = applyRecipe(project, (p) => p.scenes[1].items.shift());
  expect(findChange(project, edited, seen).itemIds).toEqual([]);
  expect(findChange(edited, project, seen).itemIds).toEqual([a.id]);
});

it('turns a scene into a picture and back, but not where content would be lost', () => {
  const turned = applyRecipe(project, switchRole(project, scene));
  expect([turned.scenes.length, turned.pictures[1].items]).toEqual([1, scene.items]);
  expect(applyRecipe(turned, switchRole(turned, turned.pictures[1]))).toEqual(project);
  const shown = createItem('picture', { name: 'Box', x: 0, y: 0, ...size, pictureId: picture.id });
  const showing = { ...scene, items: [shown] };
  expect(() => switchRole(project, showing)).toThrow('cannot hold "Box"');
  expect(() => switchRole({ ...project, scenes: [showing] }, picture)).toThrow('shown in "Second"');
});
