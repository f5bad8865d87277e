import { standInFonts } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { drawnLayers } from '../../../../../test-support/drawn-layers.ts';
import { contentBounds } from '../../draw/layers.ts';
import { createDrawing, createScene, createTextLayer } from '../../model/create.ts';
import { lineDots } from '../../raster/line.ts';
import { LIT, rasterToRows } from '../../raster/raster.ts';
import { reorderLayer } from './layer-order.ts';
import { beginTool, TOOLS } from './toolbar.ts';

const font = standInFonts[0].id;
const sceneOf = (...layers) => ({ ...createScene('Scene', { width: 5, height: 3 }), layers });
const drawing = (rows, fields = {}) => ({ ...createDrawing('Art'), cels: [rows], ...fields });
const shown = (scene) => rasterToRows(drawnLayers(scene, 0, [])).map((row) => row.replaceAll('0', ' '));

function use(toolId, scene, path, { size = 1, layer = scene.layers.at(-1), ...keys } = {}) {
  const points = path.map(([x, y]) => ({ x, y }));
  const tool = TOOLS.find(({ id }) => id === toolId);
  const context = { scene, fonts: [], itemId: layer?.id, frameIndex: 0, settings: { size, ink: LIT, font } };
  const edit = beginTool(tool, context, points[0]);
  if (edit.refusal) return edit;
  const stroke = { points, start: points[0], end: points.at(-1), ...keys };
  return produce(scene, (draft) => edit.apply(draft, stroke));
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

  it('covers lower layers with the right button', () => {
    const scene = sceneOf(drawing(['###', '###']), drawing([]));
    expect(shown(use('pencil', scene, across, { secondary: true }))).toEqual(['###  ', '     ', '     ']);
  });

  it.each([
    ['text', createTextLayer('Text', '', font, { x: 0, y: 0 })],
    ['locked', drawing([], { locked: true })],
    ['hidden', drawing([], { visible: false })],
  ])('draws above a %s layer, on one layer however often', (_, layer) => {
    const scene = use('pencil', use('pencil', sceneOf(layer), across), [[0, 0]], { layer });
    expect(scene.layers).toEqual([layer, expect.objectContaining({ name: 'Drawing 1' })]);
    expect(shown(scene)).toEqual(['#    ', '#####', '     ']);
  });

  it('changes nothing outside the canvas', () => {
    const scene = sceneOf();
    expect(use('pencil', scene, [[-3, -3]])).toBe(scene);
  });

  it('refuses to grow a layer beyond what a file holds', () => {
    expect(use('pencil', sceneOf(drawing(['#'], { y: 2000 })), across).refusal.text).toMatch(/too far/);
  });
});

describe('eraser', () => {
  it('uncovers the layers below', () => {
    const scene = sceneOf(drawing(['.', '#']), drawing(['###', '0##']));
    expect(shown(use('eraser', scene, across))).toEqual(['###  ', '#    ', '     ']);
  });

  it('turns text into a drawing only when it takes dots from it', () => {
    const scene = sceneOf({ ...createTextLayer('Text', ' ', font, { x: 2, y: 0 }), reverse: true });
    expect(use('eraser', scene, [[0, 0]])).toBe(scene);
    expect(shown(use('eraser', scene, across))).toEqual(['  ###', '     ', '  ###']);
  });

  it('refuses a locked layer', () => {
    expect(use('eraser', sceneOf(drawing(['#'], { locked: true })), across).refusal.text).toMatch(/locked/);
  });
});

describe('layers', () => {
  it('moves the one under the pointer, past a locked one', () => {
    const scene = sceneOf(drawing(['##']), drawing(['#'], { locked: true }));
    expect(
      shown(
        use('move', scene, [
          [0, 0],
          [3, 2],
        ]),
      ),
    ).toEqual(['#    ', '     ', '   ##']);
    expect(
      shown(
        use(
          'move',
          scene,
          [
            [0, 0],
            [3, 2],
          ],
          { constrained: true },
        ),
      )[0],
    ).toBe('#  ##');
  });

  it('lifts new text so that its line is on the screen', () => {
    expect(use('text', { ...sceneOf(), height: 16 }, [[1, 13]]).layers).toMatchObject([{ x: 1, y: 8 }]);
  });

  it('places text once where the user clicks', () => {
    const scene = use('text', { ...sceneOf(), height: 16 }, [[1, 2]]);
    expect(scene.layers).toMatchObject([{ kind: 'text', x: 1, y: 2 }]);
    expect(use('text', scene, [[2, 2]])).toBe(scene);
  });

  it('measures only the dots that show', () => {
    const layer = drawing(['....', '.#0.'], { x: 3, y: -1 });
    expect(contentBounds(layer, 0, [])).toEqual({ x: 4, y: 0, width: 2, height: 1 });
  });

  it('reorders within the stack', () => {
    const [a, b, c] = [drawing([]), drawing([]), drawing([])];
    expect(produce(sceneOf(a, b, c), (draft) => reorderLayer(draft, a.id, 9)).layers).toEqual([b, c, a]);
    expect(produce(sceneOf(a, b, c), (draft) => reorderLayer(draft, b.id, -1)).layers).toEqual([b, a, c]);
  });
});
