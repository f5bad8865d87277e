import { itemBounds } from '@vfd-studio/design/draw';
import { alignItems, distributeItems, packItems, pasteItems, TOOLS } from '@vfd-studio/design/edit';
import { createDrawing, createItem, createProject } from '@vfd-studio/design/model';
import { createPinia, setActivePinia } from 'pinia';
import { expect, it, vi } from 'vitest';
import { StrokeTracker } from '../../../canvas/stroke-tracker.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useToolStore } from '../../../tools/tool-store.ts';
import { useDesignStore } from '../store.ts';
import { useCanvasStrokes } from './item-strokes.ts';

// The list of problems would ask the host about the whole project.
vi.mock('../../../stores/problems.ts', () => ({ useProblemStore: () => ({ all: [] }) }));

const box = (name, x, y, fields = {}) =>
  createItem('shape', { name, x, y, width: 20, height: 20, filled: true, ...fields });

function open(items = [], module = 'gp1212a02a') {
  setActivePinia(createPinia());
  const [work, tools] = [useProjectStore(), useToolStore()];
  const project = createProject(module);
  work.load({ ...project, scenes: [{ ...project.scenes[0], items }] });
  const strokes = useCanvasStrokes();
  const tracker = new StrokeTracker(strokes.begin);
  function drag(tool, [x, y], to, grip = {}) {
    tools.tool = TOOLS.find(({ id }) => id === tool);
    tracker.press({ x, y }, grip);
    if (to) tracker.move([{ x: to[0], y: to[1] }], grip.shift ?? false);
    tracker.release();
    return work.items.map(({ name }) => name);
  }
  return { work, tools, strokes, drag };
}

it('picks what is seen, through an outline and past what is locked or hidden', () => {
  const above = [{ filled: false }, { locked: true }, { visible: false }].map((how, at) =>
    box(`${at}`, 0, 0, how),
  );
  const { drag } = open([box('Under', 0, 0), ...above]);
  expect(drag('move', [10, 10])).toEqual(['Under']);
  expect(drag('move', [0, 10])).toEqual(['0']);
  expect(drag('move', [60, 10])).toEqual([]);
});

it('takes a group whole, and one of it with Mod or by going inside', () => {
  const { drag, strokes, work } = open([
    box('A', 0, 0, { group: 'G' }),
    box('B', 30, 0, { group: 'G' }),
    box('C', 60, 0),
  ]);
  expect(drag('move', [5, 5])).toEqual(['A', 'B']);
  strokes.goInside();
  expect(work.item.name).toBe('A');
  expect(drag('move', [100, 40], [70, 10])).toEqual(['C']);
  expect(drag('move', [35, 5], undefined, { shift: true })).toEqual(['A', 'B', 'C']);
  expect(drag('move', [35, 5], undefined, { mod: true })).toEqual(['B']);
});

it('moves along one axis with Shift, and copies with Alt', () => {
  const { drag, work } = open([box('A', 0, 0)]);
  drag('move', [5, 5], [12, 8], { shift: true });
  drag('move', [10, 5], [50, 8], { alt: true });
  expect(work.canvas.items).toMatchObject([
    { x: 7, y: 0 },
    { name: 'A 2', x: 47, y: 3 },
  ]);
});

it("lets a drawing's near side follow the handle", () => {
  const { drag, work, strokes } = open([
    { ...createDrawing('Art'), x: 8, y: 8, cels: [['....', '..##', '..##']] },
  ]);
  drag('move', [10, 9]);
  vi.stubGlobal('window', { addEventListener: () => undefined });
  strokes.grab({ handle: { x: -1, y: -1 } });
  vi.unstubAllGlobals();
  drag('move', [10, 9], [6, 7]);
  expect(itemBounds(work.project, work.item)).toEqual({ x: 6, y: 7, width: 6, height: 4 });
});

it('places text once where it is clicked, with its line on the screen, and in a box when dragged', () => {
  const { drag, work } = open();
  drag('text', [3, 60]);
  drag('text', [5, 55]);
  expect(work.canvas.items).toMatchObject([{ kind: 'text', x: 3, y: 48, sendAs: 'auto' }]);
  expect([work.item.box, useDesignStore().typingId]).toEqual([undefined, work.item.id]);
  drag('text', [100, 1], [163, 16]);
  expect(work.item).toMatchObject({ y: 0, box: { columns: 8, lines: 1 } });
});

it('keeps a scroll to the rows on which the module moves it, and a shape to none', () => {
  const { drag, work } = open([box('A', 200, 40)]);
  drag('scroll', [0, 3]);
  drag('move', [5, 5], [5, 15]);
  expect(work.item).toMatchObject({ kind: 'scroll', y: 8, sendAs: 'auto' });
  drag('move', [205, 45], [205, 48]);
  expect(work.item.y).toBe(43);
});

it('makes a shape an item, but paints it under a mirror', () => {
  const { drag, work, tools } = open();
  drag('ellipse', [1, 1], [9, 5]);
  tools.switches.mirrorX = true;
  drag('ellipse', [1, 11], [9, 15]);
  expect(work.canvas.items).toMatchObject([{ shape: 'ellipse', width: 9, height: 5 }, { kind: 'drawing' }]);
});

it('starts a project with lit ink', () => {
  const { work, tools } = open([], 'tgp1118ba4');
  for (const ink of [0, 1]) {
    tools.ink = ink;
    work.load(createProject('gp1212a02a'));
    expect(tools.ink).toBe(4);
  }
});

it('selects what the right button presses, and keeps a selection that holds it', () => {
  const { work, drag } = open([box('A', 0, 0), box('B', 40, 0)]);
  const right = { secondary: true };
  expect(drag('move', [45, 5], undefined, right)).toEqual(['B']);
  work.selectItems(work.canvas.items);
  expect(drag('move', [5, 5], undefined, right)).toEqual(['A', 'B']);
  expect(drag('move', [200, 50], undefined, right)).toEqual([]);
});

it('keeps an automatic scroll on the grid when it is aligned, distributed or pasted', () => {
  const fields = { name: 'News', x: 0, y: 8, width: 256, height: 8, font: '6x8', text: 'Hi' };
  const [scroll, top, low] = [
    createItem('scroll', fields),
    box('Top', 0, 3, { height: 2 }),
    box('Low', 0, 17),
  ];
  const { work } = open([top, low, scroll]);
  const { project, canvas } = work;
  const { gridKeepers } = useDesignStore();
  const onGrid = gridKeepers([scroll]);
  const yOf = (items) => items.find(({ kind }) => kind === 'scroll').y;
  expect(yOf(alignItems(project, [scroll, top], 'y', 0, 0, undefined, onGrid))).toBe(0);
  expect(yOf(distributeItems(project, canvas.items, 'y', 0, onGrid))).toBe(8);
  const copied = packItems(project, canvas, [scroll]);
  expect(yOf(pasteItems(project, canvas, copied, undefined, gridKeepers).pasted)).toBe(40);
});
