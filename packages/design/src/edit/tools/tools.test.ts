import { standInFonts } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { itemBounds } from '../../draw/items.ts';
import { drawScene } from '../../draw/scene.ts';
import { createDrawing, createProject, createScene } from '../../model/create.ts';
import { createItem } from '../../model/items/kinds.ts';
import { lineDots } from '../../raster/line.ts';
import { LIT, rasterToRows } from '../../raster/raster.ts';
import { putItemsIn } from '../put-items.ts';
import { beginPainting } from './paint-drawing.ts';
import { lineEnds, moveLineEnd, shapeItem } from './shapes.ts';
import { TOOLS } from './toolbar.ts';

const font = standInFonts[0].id;
const project = createProject('tgp1118ba4');
const sceneOf = (...items) => ({ ...createScene('Scene', { width: 5, height: 3 }), items });
const drawing = (rows, fields = {}) => ({ ...createDrawing('Art'), cels: [rows], ...fields });
const text = (fields) => createItem('text', { name: 'Text', text: ' ', font, x: 0, y: 0, ...fields });
const shown = (scene) =>
  rasterToRows(drawScene(project, scene, { area: 'canvas' })).map((row) => row.replaceAll('0', ' '));
const toolOf = (toolId) => TOOLS.find(({ id }) => id === toolId);

function use(toolId, canvas, path, { size = 1, selected = canvas.items.slice(-1), ...keys } = {}) {
  const points = path.map(([x, y]) => ({ x, y }));
  const context = { project, canvas, selected, frame: 0, settings: { size, ink: LIT } };
  const painting = beginPainting(toolOf(toolId), context, points[0]);
  if (painting.refusal) return painting;
  const painted = painting.paint({ points, start: points[0], end: points.at(-1), ...keys });
  return painted ? produce(canvas, (draft) => putItemsIn(draft, [painted])) : canvas;
}

const across = [
  [0, 1],
  [4, 1],
];

describe('pencil', () => {
  it('leaves no gap between any two points', () => {
    const point = fc.record({ x: fc.integer({ min: -99, max: 99 }), y: fc.integer({ min: -99, max: 99 }) });
    fc.assert(
      fc.property(point, point, (from, to) => {
        const dots = lineDots(from, to);
        expect([dots[0], dots.at(-1)]).toEqual([from, to]);
        const steps = dots
          .slice(1)
          .map(({ x, y }, i) => Math.max(Math.abs(x - dots[i].x), Math.abs(y - dots[i].y)));
        expect(steps.filter((step) => step !== 1)).toEqual([]);
      }),
    );
  });

  it('has a round brush', () => {
    expect(shown(use('pencil', sceneOf(), [[2, 1]], { size: 3 }))).toEqual(['  #  ', ' ### ', '  #  ']);
    expect(shown(use('pencil', sceneOf(), [[2, 1]], { size: 2 }))).toEqual([' ##  ', ' ##  ', '     ']);
  });

  it('draws straight when constrained', () => {
    const scene = use(
      'pencil',
      sceneOf(),
      [
        [0, 0],
        [2, 2],
        [4, 0],
      ],
      { constrained: true },
    );
    expect(shown(scene)).toEqual(['#####', '     ', '     ']);
  });

  it('covers lower items with the right button', () => {
    const scene = sceneOf(drawing(['###', '###']), drawing([]));
    expect(shown(use('pencil', scene, across, { secondary: true }))).toEqual(['###  ', '     ', '     ']);
  });

  it.each([
    ['text', text()],
    ['locked', drawing([], { locked: true })],
    ['hidden', drawing([], { visible: false })],
  ])('draws above a %s item, on one drawing however often', (_, item) => {
    const scene = use('pencil', use('pencil', sceneOf(item), across), [[0, 0]], { selected: [item] });
    expect(scene.items).toEqual([item, expect.objectContaining({ name: 'Drawing 1' })]);
    expect(shown(scene)).toEqual(['#    ', '#####', '     ']);
  });

  it('changes nothing outside the canvas', () => {
    const scene = sceneOf();
    expect(use('pencil', scene, [[-3, -3]])).toBe(scene);
  });

  it('refuses to grow a item beyond what a file holds', () => {
    expect(use('pencil', sceneOf(drawing(['#'], { y: 2000 })), across).refusal.text).toMatch(/too far/);
  });
});

describe('eraser', () => {
  it('uncovers the items below', () => {
    const scene = sceneOf(drawing(['.', '#']), drawing(['###', '0##']));
    expect(shown(use('eraser', scene, across))).toEqual(['###  ', '#    ', '     ']);
  });

  it('turns text into a drawing only when it takes dots from it', () => {
    const scene = sceneOf(text({ x: 2, style: 'reverse' }));
    expect(use('eraser', scene, [[0, 0]])).toBe(scene);
    expect(shown(use('eraser', scene, across))).toEqual(['  ###', '     ', '  ###']);
  });

  it('refuses a locked item', () => {
    expect(use('eraser', sceneOf(drawing(['#'], { locked: true })), across).refusal.text).toMatch(/locked/);
  });
});

it('paints on the selected drawing, else on the top one if nothing lies above it', () => {
  const [low, high] = [drawing([]), drawing([])];
  const painted = (scene, selected) =>
    use('pencil', scene, across, { selected }).items.findIndex((item, at) => item !== scene.items[at]);
  expect(painted(sceneOf(low, high), [low])).toBe(0);
  expect(painted(sceneOf(low, high), [])).toBe(1);
  expect(painted(sceneOf(low, text()), [])).toBe(2);
});

describe('shapes', () => {
  const point = fc.record({ x: fc.integer({ min: -4, max: 24 }), y: fc.integer({ min: -4, max: 24 }) });
  const size = fc.integer({ min: 1, max: 5 });
  const room = { ...sceneOf(), width: 20, height: 20 };
  const made = (id, start, end, thickness) =>
    shapeItem(room, toolOf(id), { start, end, points: [start, end] }, { size: thickness, ink: LIT });

  it('have the same dots as an item as when painted', () => {
    fc.assert(
      fc.property(
        fc.constantFrom('rectangle', 'ellipse', 'line'),
        point,
        point,
        size,
        (id, from, to, thickness) => {
          const painted = use(
            id,
            room,
            [from, to].map(({ x, y }) => [x, y]),
            { size: thickness },
          );
          expect(shown({ ...room, items: [made(id, from, to, thickness)] })).toEqual(shown(painted));
        },
      ),
      { seed: 1 },
    );
  });

  it('keep the other end of a line whose end is dragged', () => {
    fc.assert(
      fc.property(point, point, point, size, (from, to, by, thickness) => {
        const line = made('line', from, to, thickness);
        const [first, last] = lineEnds(line);
        expect([first, last]).toEqual(expect.arrayContaining([from, to]));
        const ends = lineEnds(moveLineEnd(line, 1, by, false));
        expect(ends).toEqual(expect.arrayContaining([first, { x: last.x + by.x, y: last.y + by.y }]));
      }),
      { seed: 1 },
    );
  });

  it('stop a fill', () => {
    const wall = made('line', { x: 2, y: 0 }, { x: 2, y: 2 }, 1);
    expect(shown(use('fill', sceneOf(wall), [[0, 0]]))).toEqual(['###  ', '###  ', '###  ']);
  });
});

it('measures only the dots of a drawing that show', () => {
  const item = drawing(['....', '.#0.'], { x: 3, y: -1 });
  expect(itemBounds(project, item)).toEqual({ x: 4, y: 0, width: 2, height: 1 });
});
