import fc from 'fast-check';
import { getModule, getWire, type ModuleId } from '@vfd-studio/protocol';
import { describe, expect, test } from 'vitest';
import {
  hasGcc,
  playBoth,
  playHost,
  playLibrary,
  type Turn,
} from '../../../../../test-support/firmware-rig.ts';
import { createProject } from '../../model/create.ts';
import { fieldSchema } from '../../model/field-schema.ts';
import { firstScene } from '../../model/find.ts';
import { createItem, type Item } from '../../model/items/kinds.ts';
import type { Project } from '../../model/schema.ts';
import { writeLibrary } from './library.ts';

const MOST = 2 ** 31 - 1;
const RANGES = { small: [0, 100], huge: [-MOST, MOST], bands: [-5, 20], waves: [-32767, 32767] } as const;
const MODULES: ModuleId[] = ['gp1212a02a', 'tgp1118ba4', 'gu140x16g', 'vfm204'];

const between = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));
const within = (name: keyof typeof RANGES): fc.Arbitrary<number> =>
  fc.oneof(
    between(RANGES[name][0], RANGES[name][1]),
    fc.integer({ min: RANGES[name][0], max: RANGES[name][1] }),
  );
const listOf = (name: 'bands' | 'waves'): fc.Arbitrary<number[]> =>
  fc.oneof(fc.array(within(name), { maxLength: 9 }), fc.array(within(name), { maxLength: 256, size: 'max' }));
const values = fc.record(
  { small: within('small'), huge: within('huge'), bands: listOf('bands'), waves: listOf('waves') },
  { requiredKeys: [] },
);

function projectOf(module: ModuleId, items: readonly Item[]): Project {
  const project = createProject(module, 'Meter');
  const samples = { small: 40, huge: 5, bands: [1, 20, -5], waves: [] };
  project.fields = Object.entries(RANGES).map(([name, [min, max]]) => {
    const sample = samples[name as keyof typeof RANGES];
    const own = Array.isArray(sample) ? { type: 'series' } : { type: 'number', past: [0, 100, 7] };
    return fieldSchema.parse({ name, min, max, sample, ...own });
  });
  firstScene(project).items.push(...items);
  return project;
}

/** Widgets side by side, which invert what they overlap so that none hides another. */
function widgets(module: ModuleId): fc.Arbitrary<Item[]> {
  const { width, height, glass } = getModule(module).spec;
  const { cell = { width: 1, height: 1 } } = glass;
  const cells = (least: number, most: number, unit: number): fc.Arbitrary<number> =>
    between(least, Math.floor(most / unit)).map((count) => count * unit);
  const common = {
    name: fc.constant('Widget'),
    x: cells(-1, width * 0.9, cell.width),
    y: cells(-1, height / 2, cell.height),
    width: cells(1, width / 3, cell.width),
    height: cells(1, height, cell.height),
    blend: fc.constant(glass.cell ? ('normal' as const) : ('invert' as const)),
    level: between(2, 4),
    track: between(0, 3).map(Boolean),
    field: fc.constantFrom('small', 'huge'),
  };
  const direction = fc.constantFrom('right', 'left', 'up', 'down');
  const bar = fc.record({ ...common, direction, segment: fc.constantFrom(0, 0, 1, 4, 32) });
  const gauge = fc.record({ ...common, look: fc.constantFrom('arc', 'needle') });
  const graph = fc.record({
    ...common,
    field: fc.constantFrom(...Object.keys(RANGES)),
    look: fc.constantFrom('bars', 'line'),
    pitch: between(1, 7),
  });
  const some = <T>(one: fc.Arbitrary<T>, count: number): fc.Arbitrary<T[]> =>
    fc.array(one, { minLength: count, maxLength: count });
  const share = glass.cell ? 1 : 6;
  return fc
    .tuple(some(bar, share), some(gauge, share), some(graph, 2 * share))
    .map(([bars, gauges, graphs]) => [
      ...bars.map((one) => createItem('bar', one)),
      ...gauges.map((one) => createItem('gauge', one)),
      ...graphs.map((one) => createItem('graph', one)),
    ]);
}

const libraryOf = (project: Project): ReturnType<typeof writeLibrary> =>
  writeLibrary(project, { wireId: getWire(getModule(project.module)).id });

describe.skipIf(!hasGcc).each(MODULES)('widgets in the library for the %s', { timeout: 60_000 }, (module) => {
  const { width, height } = getModule(module).spec;
  const graphOf = (field: string): Item =>
    createItem('graph', { name: 'Graph', x: 0, y: 0, width, height, field, pitch: 8 });

  test('have the dots that the computer draws', () => {
    const turns = fc.array(values, { minLength: 20, maxLength: 20 });
    const property = fc.property(widgets(module), turns, (items, given) => {
      const played = [{}, ...given].map((one, at) => ({ ms: 100 * at, values: one }));
      const { library, host } = playBoth(projectOf(module, items), played);
      expect(library.warnings).toEqual([]);
      expect(library.glass).toEqual(host.glass);
    });
    fc.assert(property, { numRuns: 2, endOnFailure: true });
  });

  test('keep a history through any number of points between updates', () => {
    const project = projectOf(module, [graphOf('small')]);
    const bursts = [3, 8, 9, 1, 20, 21, 70, 0, 2].map((length, turn) =>
      Array.from({ length }, (_, at) => (37 * at + 53 * turn) % 101),
    );
    const calls = (burst: number[]): string =>
      burst.map((one) => `vfd_meter_set_small(&display, ${one});`).join('');
    const { glass } = playLibrary(
      libraryOf(project),
      bursts.map((burst) => ({ ms: 0, code: calls(burst) })),
    );
    const host = playHost(
      project,
      bursts.flat().map((small) => ({ ms: 0, values: { small } })),
    );
    expect(glass).toEqual(bursts.map((_, at) => host.glass[bursts.slice(0, at + 1).flat().length - 1]));
  });

  test('take a series that is NULL, too long or out of range', () => {
    const project = projectOf(module, [graphOf('bands')]);
    const set = (given: string): Turn => ({ ms: 0, code: `vfd_meter_set_bands(&display, ${given});` });
    const { glass } = playLibrary(libraryOf(project), [
      set('NULL, 7'),
      set('(const int16_t[]){-32768, 32767, 3}, 3'),
      set('(const int16_t[1000]){[0] = 20, [999] = 9}, 1000'),
    ]);
    const meant = [[], [-5, 20, 3], [...Array<number>(255).fill(0), 9]];
    expect(glass).toEqual(
      playHost(
        project,
        meant.map((bands) => ({ ms: 0, values: { bands } })),
      ).glass,
    );
  });
});
