import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRaster, DARK, LIT, rasterFromRows, rasterToRows } from '../../raster/raster.ts';
import { PATTERNS } from '../../raster/patterns.ts';
import { TOOLS } from './toolbar.ts';

const pattern = (id) => PATTERNS.find((candidate) => candidate.id === id);
const rows = (text) => text.trim().split(/\s+/);

/** `path` is written `x,y x,y`. */
function paint(id, raster, path, { secondary = false, constrained = false, ...settings } = {}) {
  const points = rows(path)
    .map((pair) => pair.split(',').map(Number))
    .map(([x, y]) => ({ x, y }));
  const stroke = { points, start: points[0], end: points.at(-1), secondary, constrained };
  TOOLS.find((tool) => tool.id === id).paint(raster, stroke, { size: 1, ink: LIT, ...settings });
  return rasterToRows(raster);
}

function draws(name, id, path, options, picture) {
  const expected = rows(picture);
  it(name, () =>
    expect(paint(id, createRaster(expected[0].length, expected.length), path, options)).toEqual(expected),
  );
}

// prettier-ignore
describe('on an empty canvas', () => {
  draws('a pencil keeps elbows', 'pencil', '0,0 1,0 1,1 2,1 2,2', {}, `
    ##.
    .##
    ..#`);
  draws('a pixel-perfect pencil drops them', 'pencil', '0,0 1,0 1,1 2,1 2,2', { pixelPerfect: true }, `
    #..
    .#.
    ..#`);
  draws('both mirrors give four copies', 'pencil', '0,0 1,0', { mirrorX: true, mirrorY: true, ink: 2 }, `
    22.22
    .....
    22.22`);
  draws('the right button lights when the level is dark', 'pencil', '1,0', { ink: DARK, secondary: true }, '.#.');
  draws('a line has even runs', 'line', '0,0 3,2 8,2', {}, `
    ###......
    ...###...
    ......###`);
  draws('a constrained line snaps to 2:1', 'line', '0,0 5,3', { constrained: true }, `
    ##....
    ..##..
    ....##
    ......`);
  draws('a constrained line snaps level', 'line', '5,0 0,1', { constrained: true }, '###### ......');
  draws('a constrained rectangle is square', 'rectangle', '3,2 1,1', { constrained: true }, `
    .###
    .#.#
    .###`);
  draws('an outline thickens inwards', 'rectangle', '0,0 5,4', { size: 2 }, `
    ######.
    ######.
    ##..##.
    ######.
    ######.`);
  draws('a pattern keeps to the canvas', 'rectangle', '1,0 9,9', { filled: true, pattern: pattern('checker') }, `
    ..#.#
    .#.#.`);
  draws('corners are rounded', 'roundedRectangle', '0,0 9,6', { radius: 3 }, `
    ..######..
    .#......#.
    #........#
    #........#
    #........#
    .#......#.
    ..######..`);
  draws('a circle of five', 'ellipse', '0,0 4,4', {}, `
    .###.
    #...#
    #...#
    #...#
    .###.`);
  draws('a disc of four', 'ellipse', '3,3 0,0', { filled: true }, '.##. #### #### .##.');
  draws('a polygon closes', 'polygon', '0,3 3,0 6,3', {}, `
    ...#...
    ..#.#..
    .#...#.
    #######`);
  draws('a filled polygon keeps its notch', 'polygon', '0,0 3,3 6,0 6,4 0,4', { filled: true }, `
    #.....#
    ##...##
    ###.###
    #######
    #######`);
});

describe('fill', () => {
  const fill = (picture, at, options) => paint('fill', rasterFromRows(rows(picture)), at, options).join(' ');

  it('stops at a diagonal, and takes dark and transparent as one', () => {
    expect(fill('.0#. .#.. #...', '0,0', { ink: 1 })).toBe('11#. 1#.. #...');
  });

  it('does not wrap at the edge', () => expect(fill('.#. .#.', '2,0')).toBe('.## .##'));
  it('takes every dot of a level', () => expect(fill('2#2 .2.', '0,0', { fillsAll: true })).toBe('### .#.'));
  it('mirrors the click', () => expect(fill('.#.#..', '0,0', { mirrorX: true })).toBe('##.###'));
  it('dithers', () => expect(fill('... ...', '0,0', { pattern: pattern('checker') })).toBe('#.# .#.'));
  it('ignores a click outside', () => expect(fill('.. ..', '2,0')).toBe('.. ..'));

  it('covers the longest strip', () => {
    expect(new Set(paint('fill', createRaster(8192, 64), '9,9'))).toEqual(new Set(['#'.repeat(8192)]));
  });
});

it('keeps every shape symmetrical, touching its box, with its outline within its fill', () => {
  const side = fc.integer({ min: 1, max: 24 });
  const tool = fc.constantFrom('rectangle', 'roundedRectangle', 'ellipse');
  fc.assert(
    fc.property(tool, side, side, side, side, (id, width, height, size, radius) => {
      const [outline, solid] = [false, true].map((filled) =>
        paint(id, createRaster(width, height), `0,0 ${width - 1},${height - 1}`, { size, radius, filled }),
      );
      expect(outline.map((row) => [...row].reverse().join('')).reverse()).toEqual(outline);
      expect(outline[0]).toContain('#');
      expect(outline[height >> 1][0]).toBe('#');
      expect(outline.map((row) => row.replace(/#.*#/, (run) => '#'.repeat(run.length)))).toEqual(solid);
    }),
  );
});
