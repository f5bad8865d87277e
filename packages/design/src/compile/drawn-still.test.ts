import { encodeSteps, getModule, picturesEqual, toHex, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drawnProject, projectWith } from '../../../../test-support/drawn-projects.ts';
import { anyPast, used } from '../../../../test-support/used-module.ts';
import { designAt } from '../draw/timeline/design-at.ts';
import { createItem } from '../model/items/kinds.ts';
import { getDriver } from '../modules/drivers.ts';
import { compileScene } from '../output/compile.ts';
import { sceneAlone } from '../output/player/playhead.ts';

const now = new Date(2026, 0, 5, 13, 7);
const box = (font, text, fields) =>
  createItem('text', {
    name: 'Title',
    x: 0,
    y: 0,
    box: { columns: 12, lines: 1 },
    font,
    text,
    opaque: true,
    ...fields,
  });
const LOOKS = { outline: {}, fill: { filled: true }, invert: { filled: true, blend: 'invert' } };
const shape = (look, x, y, width, height, fields) =>
  createItem('shape', { name: look, x, y, width, height, ...LOOKS[look], ...fields });

function send(project) {
  const module = getModule(project.module);
  const compiled = compileScene(project, project.scenes[0], 0, { now });
  const virtual = new VirtualModule(module);
  virtual.run(compiled.steps);
  const commands = compiled.steps.map(({ command }) => command);
  return {
    ...compiled,
    commands,
    emulator: virtual.emulator,
    hex: toHex(encodeSteps(module.wires[0], compiled.steps)),
  };
}

it.each(['gu140x16g', 'tgp1118ba4', 'vfm204'])(
  '%s shows random scenes as designed, one after another',
  (id) => {
    const virtual = new VirtualModule(getModule(id));
    let [scenes, refused] = [0, 0];
    fc.assert(
      fc.property(drawnProject(id), anyPast(getModule(id)), (project, past) => {
        used(virtual, past);
        for (const scene of project.scenes) {
          const { steps, problems, sending } = getDriver(id).compileStill(project, scene, 0, now);
          virtual.run(steps);
          scenes++;
          expect([...sending.keys()]).toEqual(
            scene.items.filter(({ visible }) => visible).map(({ id }) => id),
          );
          if (
            problems.some(({ code, severity }) => code === 'too-many-user-characters' && severity === 'error')
          ) {
            refused++;
            continue;
          }
          const { picture, brightness } = designAt(sceneAlone(project, scene), 0, now);
          expect(picturesEqual(virtual.emulator.picture(), picture)).toBe(true);
          expect(virtual.emulator.brightness).toBeCloseTo(brightness, 2);
          expect(virtual.emulator.takeWarnings()).toEqual([]);
        }
      }),
      { numRuns: 40 },
    );
    expect(refused).toBeLessThan(scenes / 4);
  },
);

it('draws on the GU140x16G with area commands and text, and no image', () => {
  const items = [
    shape('outline', 0, 0, 140, 16),
    shape('fill', 100, 4, 30, 8),
    box('5x7', 'Level', { x: 4, y: 4 }),
    shape('invert', 2, 2, 40, 12),
  ];
  const { commands, emulator, hex } = send(projectWith('gu140x16g', items, { brightness: 50 }));
  // Set area: F1H, both corners, and O for an outline.
  expect(hex).toContain('0F F1 00 00 8B 0F 4F');
  expect(commands.flatMap(({ action }) => action ?? [])).toEqual(['outline', 'fill', 'invert']);
  expect(commands.map(({ name }) => name)).not.toContain('writeImage');
  expect(commands.flatMap(({ percent }) => percent ?? [])).toEqual([50]);
  expect(emulator.text().join()).toContain('Level');
});

it('writes grey text on the TGP1118BA4 as characters, before the buffers swap', () => {
  const { commands, emulator } = send(projectWith('tgp1118ba4', [box('6x8', 'Oil', { level: 2 })]));
  expect(commands.find(({ name }) => name === 'setCharacterMode').luminance).toBe(50);
  expect(emulator.text()).toEqual(['Oil']);
  expect(new Set(emulator.picture().dots)).toEqual(new Set([0, 128]));
  const swap = commands.findIndex(
    ({ name, hostBuffer, shownBuffer }) => name === 'setControl' && hostBuffer === shownBuffer,
  );
  expect(swap).toBeGreaterThan(commands.findLastIndex(({ name }) => name === 'character'));
});

it('puts text in the cells of the VFM204SDA1-3, and a frame in its eight user characters', () => {
  const items = [shape('outline', 0, 0, 100, 32), box('5x8', 'Menu', { x: 20, y: 8, align: 'centre' })];
  const { emulator, userCharacters, problems } = send(projectWith('vfm204', items));
  expect(emulator.text()[1].slice(8, 12)).toBe('Menu');
  expect(userCharacters).toHaveLength(8);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
});

const dots = (x, y) => createItem('drawing', { name: 'Dots', x, y, cels: [['##', '##']] });
const clock = (font) => createItem('clock', { name: 'Time', x: 0, y: 0, font });

it.each([
  ['tgp1118ba4', [box('6x8', 'Oil', { box: undefined, opaque: false })], 'module', 'its own font'],
  ['tgp1118ba4', [clock('6x8')], 'module', 'its own font'],
  [
    'tgp1118ba4',
    [box('6x8', 'Oil', { y: 3 })],
    'pixels',
    'cannot start ROM text at 0, 3',
    'rom-text-off-grid',
  ],
  ['tgp1118ba4', [box('8x16', 'Oil')], 'pixels', 'no font with a cell', 'font-not-in-rom'],
  ['tgp1118ba4', [box('6x8', 'Oil', { size: 'wide' })], 'pixels', 'cannot enlarge', 'size-not-in-rom'],
  [
    'tgp1118ba4',
    [box('6x8', 'Oil', { style: 'reverse', level: 2 })],
    'pixels',
    'reverse grey',
    'no-reverse-in-rom',
  ],
  ['tgp1118ba4', [box('6x8', 'Oil'), dots(4, 6)], 'module', 'overlaps', 'rom-text-covered'],
  ['tgp1118ba4', [box('6x8', '5°')], 'module', 'no "°"', 'not-in-rom'],
  ['tgp1118ba4', [dots(0, 0)], 'pixels', 'cannot draw it'],
  ['gu140x16g', [shape('fill', 2, 0, 9, 9)], 'module', 'one command'],
  [
    'gu140x16g',
    [shape('fill', 0, 0, 9, 9, { radius: 2 })],
    'pixels',
    'plain rectangles',
    'shape-not-an-area',
  ],
  [
    'gu140x16g',
    [shape('outline', 0, 0, 9, 9, { shape: 'ellipse' })],
    'pixels',
    'plain rectangles',
    'shape-not-an-area',
  ],
  ['vfm204', [box('5x8', 'Café')], 'module', 'as user characters', 'not-in-rom'],
  ['vfm204', [dots(0, 0)], 'pixels', 'take user characters'],
])('%s says how an item goes, and warns only if it insists (%#)', (id, [item, ...over], as, why, code) => {
  const sentAs = (sendAs) => send(projectWith(id, [{ ...item, sendAs }, ...over]));
  const { sending, problems } = sentAs('auto');
  expect(sending.get(item.id)).toMatchObject({ as, why: { text: expect.stringContaining(why) } });
  expect(problems).toEqual([]);
  expect(sentAs('pixels').sending.get(item.id)).toMatchObject({
    as: 'pixels',
    why: { text: expect.stringContaining('You chose') },
  });
  if (code) expect(sentAs('module').problems).toMatchObject([{ code, itemId: item.id, severity: 'warning' }]);
});

it('names the item that takes a ninth user character, and not an empty drawing over it', () => {
  const items = [box('5x8', 'àáâãèéêëì'), createItem('drawing', { name: 'Far', x: 0, y: 0, cels: [['.']] })];
  const project = projectWith('vfm204', items);
  const [problem] = send(project).problems;
  expect(problem).toMatchObject({ code: 'too-many-user-characters', itemId: items[0].id });
  const draft = structuredClone(project);
  problem.fix.apply(draft);
  expect(send(draft).problems).toEqual([]);
  expect(send(draft).memory).toMatchObject([{ used: 8 }]);
});

it('names the box whose text the module cannot reverse, and mends it', () => {
  const project = projectWith('vfm204', [box('5x8', 'On', { style: 'reverse', sendAs: 'module' })]);
  const problem = send(project).problems.find(({ code }) => code === 'no-reverse-in-rom');
  expect(problem.itemId).toBe(project.scenes[0].items[0].id);
  const draft = structuredClone(project);
  problem.fix.apply(draft);
  expect(send(draft).userCharacters).toEqual([]);
});
