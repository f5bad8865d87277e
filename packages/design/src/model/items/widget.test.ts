import { getModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { itemProblems } from '../../compile/problems/items.ts';
import { drawItem, instantOf } from '../../draw/items.ts';
import { bindWidget } from '../../edit/bind-widget.ts';
import { applyRecipe } from '../../edit/history.ts';
import { newItem } from '../../edit/new-item.ts';
import { compileScene } from '../../output/compile.ts';
import { rasterToRows } from '../../raster/raster.ts';
import { createProject } from '../create.ts';
import { fieldSchema } from '../field-schema.ts';
import { createItem } from './kinds.ts';

const [MONO, GREY, CELLS] = ['gp1212a02a', 'tgp1118ba4', 'vfm204'];
const number = (sample, more = {}) => fieldSchema.parse({ name: 'v', type: 'number', sample, ...more });
const series = (sample, more = {}) => fieldSchema.parse({ name: 'v', type: 'series', sample, ...more });
const widget = (kind, width, height, more = {}) =>
  createItem(kind, { name: 'W', x: 0, y: 0, width, height, field: 'v', ...more });

function projectOf(module, field, ...items) {
  const project = createProject(module);
  return { ...project, fields: field ? [field] : [], scenes: [{ ...project.scenes[0], items }] };
}

function rows(module, field, item) {
  const project = projectOf(module, field, item);
  return rasterToRows(drawItem(project, item, instantOf(project.scenes[0])));
}

describe('a bar', () => {
  it('fills a rounded frame where there are no greys', () => {
    expect(rows(MONO, number(50), widget('bar', 10, 5))).toEqual([
      '.########.',
      '#........#',
      '#.###....#',
      '#........#',
      '.########.',
    ]);
  });

  it.each([
    [GREY, {}, '####1111111'],
    [GREY, { direction: 'left', level: 3 }, '11111113333'],
    [GREY, { segment: 2 }, '##.##.11.11'],
    [GREY, { track: false }, '####.......'],
    [MONO, {}, '#####.#.#.#'],
    [MONO, { segment: 3 }, '###..#...#.'],
  ])('shows two fifths on the %s with %j', (module, more, expected) => {
    expect(rows(module, number(40), widget('bar', 11, 1, more))).toEqual([expected]);
  });

  it('grows up or down, in a range below zero', () => {
    const field = number(-0.5, { min: -1, max: 1, decimals: 1 });
    expect(rows(GREY, field, widget('bar', 1, 4, { direction: 'up' })).join('')).toBe('111#');
    expect(rows(GREY, field, widget('bar', 1, 4, { direction: 'down' })).join('')).toBe('#111');
  });
});

describe('a gauge', () => {
  it('fills its arc from the left', () => {
    expect(rows(GREY, number(50), widget('gauge', 9, 5))).toEqual([
      '..##111..',
      '.###1111.',
      '###...111',
      '##.....11',
      '##.....11',
    ]);
  });

  it('points its needle straight up at half', () => {
    expect(rows(GREY, number(50), widget('gauge', 9, 5, { look: 'needle' }))).toEqual([
      '..11111..',
      '.1.....1.',
      '1...#...1',
      '1...#...1',
      '1...#...1',
    ]);
  });

  it.each([
    ['arc', ['##..', '#...', '#...']],
    ['needle', ['..#.', '....', '....']],
  ])('is an arch of cells as a large %s on a character module', (look, expected) => {
    const dots = rows(CELLS, number(55), widget('gauge', 20, 24, { look }));
    expect([0, 8, 16].map((y) => [0, 5, 10, 15].map((x) => dots[y][x]).join(''))).toEqual(expected);
  });
});

describe('a graph', () => {
  it('has the newest bar at the right, and nothing before the first', () => {
    expect(rows(GREY, number(3, { max: 3, past: [1, 2] }), widget('graph', 9, 3, { pitch: 2 }))).toEqual([
      '........#',
      '......#.#',
      '111.#.#.#',
    ]);
  });

  it('spreads a series over its width', () => {
    expect(rows(GREY, series([2, 0, 1], { max: 2 }), widget('graph', 8, 2))).toEqual([
      '##......',
      '##.11.##',
    ]);
  });

  it('joins the points of a line, and shades what is under it', () => {
    const line = widget('graph', 5, 4, { look: 'line', pitch: 1 });
    expect(rows(GREY, number(2, { max: 3, past: [0, 3, 3] }), line)).toEqual([
      '..##.',
      '..#1#',
      '..#11',
      '1#111',
    ]);
  });

  it('warns of a series that it cuts, and offers the width for it', () => {
    const project = projectOf(CELLS, series([1, 2, 3]), widget('graph', 10, 8));
    const [problem] = itemProblems(project, project.scenes[0]);
    expect(problem.message.text).toBe('"W" has room for only the last 2 of 3 points.');
    expect(applyRecipe(project, problem.fix.apply).scenes[0].items[0].width).toBe(15);
  });
});

describe('every widget', () => {
  const sides = [fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 40 })];
  const percent = fc.integer({ min: 0, max: 100 });
  const direction = fc.constantFrom('right', 'left', 'up', 'down');
  const filling = fc.oneof(
    fc.tuple(fc.constant('bar'), ...sides, fc.record({ direction, segment: fc.nat(6) })),
    fc.tuple(fc.constantFrom('gauge', 'graph'), ...sides),
  );

  it('only gains dots as its value rises, from none at the least', () => {
    fc.assert(
      fc.property(fc.constantFrom(MONO, GREY, CELLS), filling, percent, percent, (module, made, a, b) => {
        const item = { ...widget(...made), track: false };
        const [least, low, high] = [0, Math.min(a, b), Math.max(a, b)].map((v) =>
          rows(module, number(v), item),
        );
        expect([high[0].length, high.length]).toEqual([item.width, item.height]);
        expect(least.join('')).not.toContain('#');
        const more = high.join('');
        expect([...low.join('')].every((dot, at) => dot !== '#' || more[at] === '#')).toBe(true);
      }),
    );
  });

  it('fills its whole track at the most, and shows only that when stale or unbound', () => {
    fc.assert(
      fc.property(filling, (made) => {
        const item = widget(...made);
        const empty = rows(GREY, undefined, item).join('');
        expect(rows(GREY, { ...number(70), isStale: true }, item).join('')).toBe(empty);
        expect(empty).not.toContain('#');
        if (item.kind !== 'graph')
          expect(rows(GREY, number(100), item).join('')).toBe(empty.replaceAll('1', '#'));
      }),
    );
  });

  it.each([
    ['bar', 100, 32, {}, 2],
    ['bar', 100, 32, { direction: 'up' }, 2],
    ['bar', 100, 8, { segment: 1 }, 1],
    ['gauge', 15, 16, { look: 'needle' }, 6],
    ['gauge', 20, 16, {}, 8],
    ['gauge', 50, 32, {}, 1],
    ['graph', 100, 32, {}, 7],
    ['graph', 100, 32, { look: 'line' }, 5],
  ])('keeps a %s of %i×%i with %j within %i user characters', (kind, width, height, more, most) => {
    fc.assert(
      fc.property(percent, fc.array(percent, { maxLength: 25, size: 'max' }), (sample, past) => {
        const project = projectOf(CELLS, number(sample, { past }), widget(kind, width, height, more));
        const { problems, userCharacters } = compileScene(project, project.scenes[0]);
        expect(problems).toEqual([]);
        expect(userCharacters.length).toBeLessThanOrEqual(most);
      }),
      { numRuns: 25 },
    );
  });

  it.each([
    [{ field: undefined }, number(1), '"W" has no field to show.'],
    [{}, undefined, '"W" shows {v}, but the project has no such field.'],
    [{}, series([1]), '"W" cannot show {v}, which is not a number.'],
  ])('names what is wrong with its field', (more, field, expected) => {
    const project = projectOf(MONO, field, widget('bar', 20, 8, more));
    expect(itemProblems(project, project.scenes[0]).map(({ message }) => message.text)).toEqual([expected]);
  });

  it.each([MONO, GREY, CELLS, 'gu140x16g'])('is made on the %s with a field, and no problem', (module) => {
    const { width = 1, height = 1 } = getModule(module).spec.glass.cell ?? {};
    for (const kind of ['bar', 'gauge', 'graph']) {
      const project = applyRecipe(createProject(module), (draft) => {
        const [scene] = draft.scenes;
        scene.items = [bindWidget(draft, newItem(draft, scene, kind, { x: 7, y: 3 }))];
      });
      const [item] = project.scenes[0].items;
      expect(project.fields.map(({ name }) => name)).toEqual([item.field]);
      expect([item.x % width, item.width % width, item.y % height, item.height % height]).toEqual([
        0, 0, 0, 0,
      ]);
      expect(compileScene(project, project.scenes[0]).problems).toEqual([]);
    }
  });

  it('takes a field that no other widget shows', () => {
    const project = projectOf(MONO, number(1), widget('bar', 20, 8));
    project.fields.push(
      { name: 'words', sample: '' },
      number(1, { name: 'free' }),
      number(1, { name: 'last' }),
    );
    expect(bindWidget(project, widget('gauge', 9, 9, { field: undefined })).field).toBe('free');
  });
});
