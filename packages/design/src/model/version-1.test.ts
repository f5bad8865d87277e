import { expect, test } from 'vitest';
import { version1Project } from '../../../../test-support/version-1-projects.ts';
import { drawScene } from '../draw/scene.ts';
import { rasterToRows } from '../raster/raster.ts';
import { isVersion1, parseProject, serializeProject } from './file.ts';

const corner = (id, x = 0, y = 0) => ({ id, name: id, x, y });
const dots = (id, ...rows) => ({ kind: 'drawing', ...corner(id), cels: [rows] });
const fill = (id, x = 0, y = 0) => ({
  kind: 'shape',
  ...corner(id, x, y),
  width: 1,
  height: 1,
  shape: 'fill',
});
const box = (pictureId) => ({ kind: 'bitmapBox', ...corner('box', 0, 1), width: 4, height: 1, pictureId });
const scene = (id, layers, elements = [], more = {}) => ({
  id,
  name: id,
  width: 256,
  height: 64,
  frames: [{ durationMs: 100 }],
  layers,
  elements,
  ...more,
});
const read = (json) => parseProject(Buffer.from(JSON.stringify(json)), 'old.vfdproj');
const file = (scenes, more = {}) => ({
  format: 'vfd-studio-project',
  version: 1,
  name: 'Old',
  module: 'gp1212a02a',
  scenes,
  ...more,
});

/** What opens must also save, and open again. */
function open(json) {
  const project = read(json);
  expect(parseProject(Buffer.from(serializeProject(project)), 'new.vfdproj')).toEqual(project);
  return project;
}

const topLeft = (project, at = 0) =>
  rasterToRows(drawScene(project, project.scenes[at]))
    .slice(0, 3)
    .map((row) => row.slice(0, 4));

test('seeded projects open with every item, and save', () => {
  for (let seed = 0; seed < 40; seed++) {
    const old = version1Project(seed);
    const { scenes, pictures } = open(old);
    const ids = old.scenes.flatMap(({ layers, elements = [] }) =>
      [...layers, ...elements].map(({ id }) => id),
    );
    const kept = [...scenes, ...pictures].flatMap(({ items }) => items.map(({ id }) => id));
    expect(kept.filter((id) => !id.startsWith('margin'))).toEqual(ids);
  }
});

test('an element gives up the id and the name that a layer has', () => {
  const long = { id: 'i'.repeat(64), name: 'n'.repeat(200) };
  const layers = [dots('a', '#'), dots('a-2', '.#'), { ...dots('', '.'), ...long }];
  const project = open(file([scene('s', layers, [fill('a', 3), { ...fill('', 0, 2), ...long }])]));
  expect(project.scenes[0].items[3]).toMatchObject({ id: 'a-3', name: 'a 2' });
  expect(topLeft(project)).toEqual(['##0#', '0000', '#000']);
});

test('of a project of pictures alone, the first is shown', () => {
  const role = { role: 'picture' };
  const project = open(
    file([scene('a', [dots('d', '#')], [box('b')], role), scene('b', [dots('d', '.#')], [], role)]),
  );
  expect([project.scenes, project.pictures]).toMatchObject([[{ id: 'a' }], [{ id: 'b' }]]);
  expect(topLeft(project)).toEqual(['#000', '0#00', '0000']);
});

test.each(['screen', 'picture'])('a box and a pin show only the layers of a %s', (role) => {
  const shown = scene('art', [dots('d', '#.#')], [fill('f', 1)], { role });
  const pins = [{ pictureId: 'art', memory: 'sector2', address: 0 }];
  const project = open(file([scene('s', [], [box('art')]), shown], { pins }));
  expect(topLeft(project)).toEqual(['0000', '#0#0', '0000']);
  expect(project.pins[0].pictureId).toBe(project.pictures[0].id);
  if (role === 'screen') expect(topLeft(project, 1)[0]).toBe('###0');
  else expect(project.pictures[0].items[1]).toMatchObject({ id: 'f', visible: false });
});

test('a small canvas clips its layers and not its elements', () => {
  const small = (...elements) =>
    open(file([scene('s', [dots('d', '####', '####', '####')], elements, { width: 2, height: 2 })]));
  expect(topLeft(small(fill('f', 3, 2)))).toEqual(['##00', '##00', '000#']);
  expect(topLeft(small(fill('f', 3, 0)))).toEqual(['##0#', '##00', '0000']);
  expect(small(fill('f', 1, 1)).scenes).toMatchObject([{ width: 2, height: 2, items: [{}, {}] }]);
});

test('two full lists fit in one', () => {
  const full = (make) => Array.from({ length: 10_000 }, (_, at) => make(`i${at}`));
  expect(
    read(
      file([
        scene(
          's',
          full(dots),
          full((id) => fill(id)),
        ),
      ]),
    ).scenes[0].items,
  ).toHaveLength(20_000);
});

test.each([
  ['damaged at scenes[0].layers[0].cels[0][0]', [scene('s', [dots('d', 'x')])]],
  [
    'damaged at scenes[1].elements[0].width',
    [scene('a', [], [], { role: 'picture' }), scene('s', [], [{ ...fill('f'), width: 0 }])],
  ],
  ['the id "d" is used twice', [scene('s', [dots('d'), dots('d')])]],
  ['the id "f" is used twice', [scene('s', [dots('f')], [fill('f'), fill('f')])]],
  ['the id "s" is used twice', [scene('s', [], [box('s')]), scene('s', [], [], { role: 'picture' })]],
])('a damaged file is named in its own terms: %s', (cause, scenes) => {
  expect(() => read(file(scenes))).toThrow(cause);
});

test('a file of version 1 is told by its content, in any encoding', () => {
  const old = file([scene('s', [])]);
  const texts = [
    JSON.stringify(old),
    serializeProject(read(old)),
    JSON.stringify(read(old)),
    '{"version":1}',
    '',
  ];
  expect(texts.map((text) => isVersion1(Buffer.from(text)))).toEqual([true, false, false, false, false]);
  expect(isVersion1(Buffer.from(`\ufeff${texts[0]}`, 'utf16le'))).toBe(true);
});
