import { gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { projectWith } from '../../../../../../test-support/drawn-projects.ts';
import { PICTURES, speckles } from '../../../../../../test-support/item-projects.ts';
import { drawScene } from '../../../draw/scene.ts';
import { createItem } from '../../../model/items/kinds.ts';
import { compileProject } from '../../../output/compile.ts';
import { rasterToPicture } from '../../../raster/raster.ts';

const item = (kind, fields) => createItem(kind, { name: kind, x: 0, y: 0, ...fields });
const text = (fields) => item('text', { text: 'Hi', font: '6x8', ...fields });
const box = { columns: 4, lines: 1 };
const dot = (x, y) => item('drawing', { x, y, cels: [['#']] });
const projectOf = (items, scene) => projectWith('gp1212a02a', items, scene, PICTURES);

/** How the items are sent. The glass must show the design at each of the times. */
function sent(items, times = [0]) {
  const project = projectOf(items);
  const { steps, sending, problems } = compileProject(project);
  const virtual = new VirtualModule(gp1212a02a);
  virtual.run(steps);
  for (const ms of times) {
    virtual.emulator.advanceTo(virtual.emulator.nowMs + ms);
    const design = rasterToPicture(drawScene(project, project.scenes[0], { ms }), 2);
    expect(Buffer.compare(virtual.emulator.picture().dots, design.dots), `at ${ms} ms`).toBe(0);
  }
  return {
    ways: items.map(({ id }) => sending.get(id)?.as),
    reasons: items.map(({ id }) => sending.get(id)?.why.text),
    boxes: steps.filter(({ command }) => command.name === 'defineTextBox').length,
    codes: problems.map(({ code }) => code),
  };
}

describe('a text', () => {
  it.each([
    ['in an opaque box over a dot', [dot(5, 7), text({ box, opaque: true })], 1],
    ['in a clear box on dark', [dot(24, 0), text({ box })], 1],
    ['with no box', [text()], 0],
  ])('%s is written by the module', (_, items, boxes) => {
    const found = sent(items);
    expect(found).toMatchObject({ boxes, codes: [] });
    expect(found.ways.at(-1)).toBe('module');
  });

  it.each([
    ['on dark', [text({ style: 'blink', text: 'Hi\nthere', align: 'right' })]],
    ['opaque, over a dot', [dot(5, 7), text({ style: 'blink', opaque: true })]],
  ])('that blinks %s takes a box, though it has none', (_, items) => {
    expect(sent(items, [0, 700])).toMatchObject({ boxes: 1, codes: [] });
  });

  it('takes no box that would hide a dot, and warns only where blinking is lost', () => {
    expect(sent([dot(20, 0), text({ box })])).toMatchObject({ boxes: 0, codes: [] });
    const blinking = sent([dot(5, 7), text({ style: 'blink' })]);
    expect(blinking).toMatchObject({ boxes: 0, ways: ['pixels', 'pixels'] });
    expect(blinking.codes).toHaveLength(1);
  });

  it('gets a box before steady texts do if it blinks', () => {
    const four = [0, 8, 16, 24].map((y) => text({ y, box, opaque: true, style: y ? 'blink' : 'normal' }));
    expect(sent(four)).toMatchObject({ boxes: 3, codes: [], ways: Array(4).fill('module') });
  });

  it('is written outside a box when the three are taken', () => {
    const four = [0, 8, 16, 24].map((y) => text({ y, box, opaque: true }));
    expect(sent(four)).toMatchObject({ boxes: 3, codes: [], ways: Array(4).fill('module') });
  });
});

it('sends a picture under a drawing as pixels, names the drawing, and says nothing of a hidden item', () => {
  const picture = item('picture', { width: 16, height: 16, pictureId: 'logo' });
  const { ways, reasons, codes } = sent([picture, dot(3, 3), text({ visible: false })]);
  expect({ ways, codes }).toEqual({ ways: ['pixels', 'pixels', undefined], codes: [] });
  expect(reasons[0]).toContain('"drawing"');
  expect(sent([picture, { ...dot(3, 3), visible: false }, dot(16, 0)]).ways[0]).toBe('module');
});

it("gives a timeline's user characters as its memory counts them", () => {
  const glyphs = Object.fromEntries([...'abc'].map((letter, at) => [letter, speckles(6, 8, at + 1)]));
  const { userCharacters, memory } = compileProject({
    ...projectOf([]),
    playback: 'loop',
    scenes: ['c', 'ab'].flatMap((letters) => projectOf([text({ text: letters, font: 'own' })]).scenes),
    fonts: [{ id: 'own', name: 'Own', width: 6, height: 8, baseline: 7, glyphs }],
  });
  expect(userCharacters.map(({ character }) => character)).toEqual(['a', 'b']);
  expect(memory.find(({ unit }) => unit.text === 'characters').used).toBe(2);
});

it.each(['picture', 'scene'])('stores a pinned %s', (what) => {
  const project = projectOf([dot(0, 0), text({ x: 8, box, opaque: true })]);
  const pictureId = what === 'scene' ? project.scenes[0].id : 'sprite';
  const { banks } = compileProject({ ...project, pins: [{ pictureId, memory: 'sector2', address: 64 }] });
  const { pictures } = banks.find(({ id }) => id === 'sector2');
  expect(pictures.map(({ address }) => address)).toEqual(what === 'scene' ? [64] : [64, 96, 128]);
  if (what === 'scene') expect([...pictures[0].image.bytes.filter(Boolean)]).toEqual([0x80]);
});
