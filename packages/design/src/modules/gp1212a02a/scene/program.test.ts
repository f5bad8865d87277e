import { gp1212a02a, toHex, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectWith } from '../../../../../../test-support/drawn-projects.ts';
import { anyItem, PICTURES, pictureScene, speckles } from '../../../../../../test-support/item-projects.ts';
import { drawScene } from '../../../draw/scene.ts';
import { applyRecipe } from '../../../edit/history.ts';
import { centredDrawing } from '../../../model/create.ts';
import { createItem } from '../../../model/items/kinds.ts';
import { compileProject } from '../../../output/compile.ts';
import { rasterToPicture } from '../../../raster/raster.ts';
import { createPictureStore } from '../memory/store.ts';
import { eviction } from './eviction.ts';
import { sceneProgram } from './program.ts';

const WEDNESDAY = new Date(2026, 0, 7, 12, 34);
const projectOf = (items, scene, pictures) => projectWith('gp1212a02a', items, scene, pictures);
const item = (kind, fields) => createItem(kind, { name: kind, x: 0, y: 0, ...fields });

function compile(project, standalone = false) {
  const store = createPictureStore(project, { standalone });
  return { store, ...sceneProgram(project, project.scenes[0], store, WEDNESDAY) };
}

const hexOf = (commands) => commands.map((command) => toHex(gp1212a02a.wires[0].encode(command))).join(' ');
const sent = (...parts) => hexOf(compile(projectOf(...parts)).setup);
const bytes = (...commands) => commands.join(' ');

describe('the bytes of a layout', () => {
  it('sets, selects, modifies and fills a text box, after dimming and blink', () => {
    const box = {
      x: 40,
      y: 12,
      font: '8x16',
      box: { columns: 10, lines: 2 },
      opaque: true,
      text: 'A表',
      align: 'right',
      size: 'wide',
      style: 'blink',
    };
    expect(sent([item('text', box)], { brightness: 50, blinkMs: 1500 })).toContain(
      bytes(
        '1B 4A 43 44', // 4-1-1
        '1B 4A 44 33', // 4-1-2: 54%
        '1B 6A 42 32', // 4-5-10: 1.5 s
        '1B 5B 54 31 41 01 31 31 0A 02', // 4-2-1: 40 × 8 + 1 = 0141H, four dots down
        '1B 5B 48 31', // 4-2-2
        '1B 5B 4D 32 31', // 4-2-3: blink, double width
        '1B 5B 31 3B 35 48', // 4-2-9: line 1, digit 5
        '41 95 5C',
        '1B 5B 48 30',
      ),
    );
  });

  it('fills a reversed text box with spaces', () => {
    const box = {
      font: '6x8',
      box: { columns: 3, lines: 2 },
      opaque: true,
      text: 'A',
      align: 'centre',
      style: 'reverse',
    };
    expect(sent([item('text', box)])).toContain(
      '1B 5B 4D 31 30 1B 5B 31 3B 31 48 20 41 20 1B 5B 32 3B 31 48 20 20 20',
    );
  });

  it('writes a BMP box column after column', () => {
    const box = item('picture', { x: 2, y: 8, width: 2, height: 8, pictureId: 'p', style: 'reverse' });
    expect(sent([box], {}, [pictureScene('p', ['#0', '##'])])).toContain(
      bytes('1B 5C 42 31 11 00 02 01', '1B 5C 48 31', '1B 5C 4D 31', '1B 5C 5D 02 00 C0 40'), // 4-3-1, 2, 4 and 7
    );
  });

  it('scrolls text, data memory and flash, and only the last touches flash', () => {
    const scroll = {
      y: 48,
      width: 256,
      height: 16,
      font: '8x16',
      text: 'A表',
      pictureId: 'p',
      msPerDot: 60,
      passes: 2,
      gapMs: 500,
    };
    const expected = {
      text: bytes('1B 5D 42 31 01', '1B 5D 43 01 03 41 95 5C', '1B 5D 3E 30'), // 4-4-2 and 4-4-3
      data: bytes('1B 5D 44 00 00 2C 01', '1B 5D 3E 31'), // 4-4-4: 300 dots
      flash: bytes('1B 5D 46 31 00 00 02 2C 01', '1B 5D 3E 31'), // 4-4-5: sector 1, YS 2
    };
    for (const [source, content] of Object.entries(expected)) {
      const picture = pictureScene('p', speckles(300, 16, 5));
      const { setup, store } = compile(projectOf([item('scroll', { ...scroll, source })], {}, [picture]));
      expect(hexOf(setup)).toContain(bytes('1B 5D 53 06 00 00 02', content, '02 32 05')); // 4-4-1 and 4-4-6
      expect(store.flashSteps().length > 0).toBe(source === 'flash');
    }
  });

  it('shows the clock', () => {
    expect(sent([item('clock', { x: 32, y: 8, font: '12x24', format: '12h-day' })])).toContain(
      '1B 6B 55 11 01 01 32',
    );
  });
});

describe('a scene sent as a still', () => {
  it('sets the clock before it shows it, and leaves flash alone', () => {
    const items = [
      item('clock', { font: '6x8' }),
      item('picture', { y: 8, width: 70, height: 24, pictureId: 'logo' }),
      item('scroll', { y: 32, width: 99, height: 24, font: '6x8', source: 'data', pictureId: 'logo' }),
    ];
    const { steps, problems } = compileProject(projectOf(items, {}, PICTURES), { now: WEDNESDAY });
    expect(problems).toEqual([]);
    expect(hexOf(steps.map(({ command }) => command))).toMatch(/1B 6B 53 03 0C 22 .* 1B 6B 55/); // 4-1-10 and 4-1-11
    expect(steps.filter(({ erases, command }) => erases || /Flash|defineMacro/.test(command.name))).toEqual(
      [],
    );
  });
});

describe('user characters in boxes', () => {
  const letters = [...'abcdefghijklmnopq'];
  const glyphs = Object.fromEntries(letters.map((letter, at) => [letter, speckles(6, 8, at + 1)]));
  const withText = (text, sendAs = 'module') => ({
    ...projectOf([item('text', { sendAs, font: 'own', box: { columns: 20, lines: 1 }, opaque: true, text })]),
    fonts: [{ id: 'own', name: 'Own', width: 6, height: 8, baseline: 7, glyphs }],
  });

  it('defines sixteen', () => {
    const project = withText(letters.slice(0, 16).join(''));
    expect(compile(project).problems).toEqual([]);
    expect(hexOf(compile(project).setup).match(/1B 6A 47 30/g)).toHaveLength(16); // 4-5-4
    expectDesign(project, [0]);
  });

  it('sends the box with a seventeenth as pixels, and says so until that is chosen', () => {
    const project = withText(letters.join(''));
    const [problem] = compile(project).problems;
    expect(problem).toMatchObject({
      code: 'too-many-user-characters',
      itemId: project.scenes[0].items[0].id,
    });
    expectDesign(project, [0]);
    expect(compile(applyRecipe(project, problem.fix.apply)).problems).toEqual([]);
    expect(compile(withText(letters.join(''), 'auto')).problems).toEqual([]);
  });
});

/** Plays the program on a module that still shows another scene, and compares at each of the times. */
function expectDesign(project, times, standalone = false) {
  const virtual = new VirtualModule(gp1212a02a);
  const send = (commands) =>
    commands.forEach((command) => virtual.write(gp1212a02a.wires[0].encode(command)));
  const earlier = [
    item('text', {
      y: 4,
      font: '6x8',
      box: { columns: 40, lines: 4 },
      opaque: true,
      text: 'éà',
      style: 'blink',
      size: 'wide',
    }),
    item('scroll', { y: 40, width: 200, height: 8, font: '6x8', text: 'Earlier' }),
    item('clock', { y: 48, font: '8x16' }),
  ];
  send([{ name: 'setClock', day: 'wednesday', hour: 12, minute: 34 }, ...compile(projectOf(earlier)).setup]);
  const { store, setup, changes } = compile(project, standalone);
  send([
    ...store.flashSteps().map(({ command }) => command),
    ...store.loadCommands(),
    ...eviction(setup),
    ...setup,
  ]);
  const due = [...changes];
  for (const ms of times.toSorted((a, b) => a - b)) {
    while (due[0]?.atMs <= ms) send(due.shift().commands);
    virtual.emulator.advanceTo(ms);
    const design = rasterToPicture(drawScene(project, project.scenes[0], { ms, clock: WEDNESDAY }), 2);
    expect(Buffer.compare(virtual.emulator.picture().dots, design.dots), `at ${ms} ms`).toBe(0);
  }
  expect(virtual.emulator.takeWarnings()).toEqual([]);
}

describe('the emulator and the direct drawing', () => {
  const screen = { width: 256, height: 64 };
  const backgrounds = [1, 2].map((seed) => speckles(256, 64, seed));
  const caption = createItem('text', {
    name: 'Caption',
    text: 'Café 12',
    font: '6x8',
    x: 100,
    y: 24,
    opaque: true,
  });

  it('agree on random scenes at random ticks', () => {
    const scenes = fc.record({
      items: fc.array(anyItem, { minLength: 1, maxLength: 6 }),
      frames: fc.constantFrom([{ durationMs: 100 }], [{ durationMs: 700 }, { durationMs: 400 }]),
      blinkMs: fc.constantFrom(500, 1000, 1500),
      under: fc.subarray([centredDrawing('Ground', backgrounds, screen), caption]),
    });
    const ticks = fc.array(
      fc.integer({ min: 0, max: 39 }).map((tick) => tick * 100),
      { minLength: 3, maxLength: 5 },
    );
    fc.assert(
      fc.property(scenes, ticks, fc.boolean(), ({ under, items, ...scene }, times, standalone) =>
        expectDesign(
          projectOf([...under, ...items], { ...scene, durationMs: 4000 }, PICTURES),
          times,
          standalone,
        ),
      ),
      { numRuns: 40 },
    );
  }, 120_000);

  it('agree between ticks on what the module moves itself, around a shifted box on a moving ground', () => {
    const items = [
      item('text', {
        y: 4,
        font: '8x16',
        box: { columns: 7, lines: 1 },
        opaque: true,
        text: 'é表',
        style: 'blink',
      }),
      item('text', {
        y: 20,
        font: '6x8',
        box: { columns: 7, lines: 2 },
        opaque: true,
        text: 'Hi',
        style: 'reverse',
        size: 'wide',
      }),
      ...[100, 120, 140].map((x) =>
        item('picture', { x, width: 16, height: 16, pictureId: 'sprite', style: 'blink' }),
      ),
      item('scroll', {
        y: 40,
        width: 50,
        height: 16,
        font: '6x8',
        text: '\nCafé',
        msPerDot: 20,
        passes: 2,
        gapMs: 300,
      }),
    ];
    const frames = [{ durationMs: 300 }, { durationMs: 300 }];
    const scene = { frames, durationMs: 5000 };
    items.unshift(centredDrawing('Ground', backgrounds, screen));
    const times = fc.sample(fc.integer({ min: 0, max: 4999 }), 40);
    for (const standalone of [false, true])
      expectDesign(projectOf(items, scene, PICTURES), times, standalone);
  });
});
