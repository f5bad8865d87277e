import { encodeSteps, gp1212a02a, packColumns, toHex, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { noise, timelines } from '../../../../../../test-support/timelines.ts';
import { anyPast, used } from '../../../../../../test-support/used-module.ts';
import { ownItems } from '../../../compile/own-items.ts';
import { designAt } from '../../../draw/timeline/design-at.ts';
import { schedule } from '../../../draw/timeline/schedule.ts';
import { applyRecipe } from '../../../edit/history.ts';
import { centredDrawing, createDrawing, createProject, createScene } from '../../../model/create.ts';
import { createItem } from '../../../model/items/kinds.ts';
import { compileProject, compileScene } from '../../../output/compile.ts';
import { rasterToRows } from '../../../raster/raster.ts';

const MODULE = 'gp1212a02a';
/** A Tuesday. */
const NOW = new Date(2030, 0, 1, 13, 45);
const [wire] = gp1212a02a.wires;

const scene = (fields = {}) => ({ ...createScene('Scene', gp1212a02a.spec), ...fields });
const timeline = (scenes, fields = {}) => ({ ...createProject(MODULE), playback: 'loop', scenes, ...fields });
const codes = (project) => compileProject(project).problems.map(({ code }) => code);
const macroOf = (project) =>
  compileProject(project, { now: NOW }).steps.find(({ command }) => command.name === 'defineMacro').command;
const commandsOf = (project) =>
  wire
    .createDecoder()
    .push(macroOf(project).data)
    .map(({ command }) => command);
const waitsOf = (project) => commandsOf(project).flatMap(({ tenths }) => tenths ?? []);
const artwork = (width, height, seeds) => ({
  frames: seeds.map(() => ({ durationMs: 100 })),
  items: [
    centredDrawing(
      'Noise',
      seeds.map((seed) => rasterToRows(noise(width, height, seed))),
      { width, height },
    ),
  ],
});

/** The window holds what blinks as lit, and is kept while the power is off. */
const windowOf = (emulator) => emulator.memories().find(({ id }) => id === 'window').bytes;

function expectToPlay(emulator, project, times, clockAt) {
  const startMs = emulator.nowMs;
  const slots = schedule(project);
  const roundMs = slots.reduce((sum, { durationMs }) => sum + durationMs, 0);
  for (const ms of times) {
    emulator.advanceTo(startMs + ms);
    const playedMs = project.playback === 'loop' ? ms % roundMs : Math.min(ms, roundMs - 1);
    const { scene } = slots.findLast((slot) => slot.startMs <= playedMs);
    const { reasons } = ownItems(project, scene);
    const asPixels = (kind) => scene.items.some((item) => item.kind === kind && reasons.has(item.id));
    // As pixels, a scroll moves only on the macro's ticks, and a clock stays dark.
    const shownMs = asPixels('scroll') ? playedMs - (playedMs % 100) : ms;
    const { picture, brightness } = designAt(project, shownMs, asPixels('clock') ? undefined : clockAt?.(ms));
    expect(Buffer.compare(windowOf(emulator), packColumns(picture)), `the dots at ${ms} ms`).toBe(0);
    expect(emulator.brightness, `the brightness at ${ms} ms`).toBe(brightness);
  }
}

function uploaded(project, virtual = new VirtualModule(gp1212a02a)) {
  const { steps, problems } = compileProject(project, { now: NOW });
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  virtual.run(steps);
  return virtual;
}

describe('a timeline on the GP1212A02A', () => {
  it('shows the design at each time, in the second round and after a power cycle, on a used module', () => {
    const virtual = new VirtualModule(gp1212a02a);
    fc.assert(
      fc.property(timelines, anyPast(gp1212a02a), (project, past) => {
        const { emulator } = uploaded(project, used(virtual, past));
        const slots = schedule(project);
        const roundMs = slots.reduce((sum, { durationMs }) => sum + durationMs, 0);
        const round = slots.flatMap(({ startMs, durationMs }) =>
          [0, 130, durationMs / 2, durationMs - 1].map((ms) => startMs + ms),
        );
        const times = [...round, ...round.map((ms) => roundMs + ms)].sort((a, b) => a - b);
        expectToPlay(emulator, project, times, (ms) => new Date(NOW.getTime() + ms));
        expect(emulator.takeWarnings()).toEqual([]);
        virtual.powerCycle();
        if (project.playback === 'loop') expectToPlay(emulator, project, times);
        else expect(emulator.picture().dots.some(Boolean)).toBe(false);
        expect(
          emulator.takeWarnings().filter(({ message }) => !message.includes('clock is not set')),
        ).toEqual([]);
      }),
      { numRuns: 30, endOnFailure: true },
    );
  }, 120_000);

  it('stops and deletes the old macro before it touches flash, and writes the new one last', () => {
    const clock = createItem('clock', { name: 'Clock', x: 0, y: 0, font: '6x8' });
    const project = timeline([scene(artwork(256, 64, [1, 2])), scene({ items: [clock] })]);
    const { steps, memory, banks, macro } = compileProject(project, { now: NOW });
    const heads = steps.map((step) => toHex(encodeSteps(wire, [step]).slice(0, 4)));
    expect(heads.slice(0, 4)).toEqual(['1B 6A 64 32', '1B 6A 64 30', '1B 6A 41 31', '1B 6A 53 31']);
    expect(toHex(encodeSteps(wire, steps.slice(-3, -2)))).toBe('1B 6B 53 02 0D 2D');
    expect(heads.slice(-2)).toEqual(['1B 6A 6D 31', '1B 6A 64 31']);
    expect(steps.flatMap(({ erases }) => erases ?? [])).toEqual(['the stored macro', 'flash sector 1']);
    expect([...steps.slice(1, 4), steps.at(-2)].every(({ confirm }) => confirm)).toBe(true);
    expect(memory[0]).toMatchObject({
      title: { text: 'Macro' },
      used: macroOf(project).data.length,
      capacity: 0xffff,
    });
    expect(banks[0].pictures).toHaveLength(2);
    expect(macro).toEqual({ durationMs: 3200, loops: true });
    expect(codes(project)).toEqual(['clock-lost-at-power-off']);
    expect(macroOf({ ...project, playback: 'once' }).loopFromReset).toBe(false);
  });

  it('splits a long wait', () => {
    expect(waitsOf(timeline([scene({ durationMs: 60_000 })]))).toEqual([255, 255, 90]);
  });

  it('rounds times without drift, says so, and offers whole steps', () => {
    const project = timeline(Array.from({ length: 5 }, () => scene({ durationMs: 140 })));
    expect(waitsOf(project)).toEqual([1, 2, 1, 2, 1]);
    const { problems } = compileProject(project);
    expect(problems.map(({ code }) => code)).toEqual(Array(5).fill('times-rounded'));
    expect(codes(problems.reduce((next, { fix }) => applyRecipe(next, fix.apply), project))).toEqual([]);
  });

  it('places raw commands at their time', () => {
    const cues = [{ kind: 'raw', id: 'a', atMs: 500, hex: '1B 4A 30 08 00 30 01 00 80' }];
    expect(toHex(macroOf(timeline([scene({ cues })])).data)).toMatch(
      /1B 6A 77 05 1B 4A 30 08 00 30 01 00 80 1B 6A 77 19$/,
    );
  });

  it.each([
    ['1B 4A 52 53', 'Reset'],
    ['41 1B 6A 64 31', 'Byte 2'],
    ['1B 6A 6D 30 00 00', 'Define macro'],
    ['1B 6A 41 31', 'rewrite flash'],
    ['1B 6A 45 32', 'rewrite flash'],
    ['1B 6A 77 01', 'delay'],
    ['1B 4A 30 08', 'At byte 1'],
    ['reset', 'not a byte'],
  ])('keeps the raw commands %s out', (hex, words) => {
    const project = timeline([scene({ cues: [{ kind: 'raw', id: 'a', atMs: 0, hex }] })]);
    const { problems } = compileProject(project);
    expect(problems).toMatchObject([
      { severity: 'error', cueId: 'a', message: { text: expect.stringContaining(words) } },
    ]);
    expect(commandsOf(project).filter(({ name }) => /reset|Macro|Flash$|character$/.test(name))).toEqual([]);
    expect(codes(applyRecipe(project, problems[0].fix.apply))).toEqual([]);
  });

  it('keeps the power off into the next round', () => {
    const cues = [
      { kind: 'power', id: 'a', atMs: 10_000, on: true },
      { kind: 'power', id: 'b', atMs: 20_000, on: false },
    ];
    const project = timeline([scene({ durationMs: 25_000, cues })]);
    const { emulator } = uploaded(project);
    const lit = [0, 20_000, 30_000, 35_000].map((ms) => (emulator.advanceTo(ms), emulator.brightness));
    expect(lit).toEqual([1, 0, 0, 1]);
  });

  it('has its own glyphs and the fields after a power cycle', () => {
    const glyph = Array(8).fill('#0#0#0');
    const fonts = [{ id: 'own', name: 'Own', height: 8, baseline: 7, width: 6, glyphs: { '☂': glyph } }];
    const items = [
      createItem('text', { name: 'Text', text: '{sky}', font: 'own', x: 0, y: 0, opaque: true }),
    ];
    const { steps } = compileProject(timeline([scene({ items })], { fonts }), { fields: { sky: '☂' } });
    const virtual = new VirtualModule(gp1212a02a);
    virtual.run(steps);
    virtual.powerCycle();
    expect([...virtual.emulator.picture().dots.slice(0, 7)]).toEqual([255, 0, 255, 0, 255, 0, 0]);
  });
});

describe('a loop of one scene', () => {
  const box = {
    name: 'Box',
    x: 20,
    y: 8,
    text: 'Open',
    font: '8x16',
    box: { columns: 6, lines: 1 },
    opaque: true,
    style: 'reverse',
  };
  const scroll = {
    name: 'News',
    x: 0,
    y: 56,
    width: 101,
    height: 8,
    text: 'Fresh',
    font: '6x8',
    msPerDot: 20,
  };
  const sign = timeline([
    scene({
      items: [
        ...artwork(256, 64, [7]).items,
        createItem('text', { name: 'Text', text: 'Bakery', font: '6x8', x: 100, y: 32, opaque: true }),
        createItem('text', box),
        createItem('scroll', scroll),
        createItem('clock', { name: 'Clock', x: 200, y: 0, font: '6x8' }),
      ],
    }),
  ]);

  it('lasts for whole passes of its scroll', () => {
    // A pass is 101 + 30 dots of 20 ms. Five are the fewest that end on a tenth.
    expect(waitsOf(sign)).toEqual([131]);
    expect(codes(timeline([{ ...sign.scenes[0], durationMs: 1000 }]))).toContain('round-lengthened');
  });

  it('changes no dot while its next round sets it up again', () => {
    const { emulator } = uploaded(sign);
    emulator.apply({ name: 'controlMacro', action: 'stop' });
    const before = windowOf(emulator);
    for (const command of commandsOf(sign)) {
      emulator.apply(command);
      expect(Buffer.compare(windowOf(emulator), before), command.name).toBe(0);
    }
  });
});

describe('without a macro', () => {
  it('compiles one scene alone, whatever the timeline holds', () => {
    const unread = {
      ...scene(),
      get frames() {
        throw new Error('Another scene was compiled.');
      },
    };
    const project = timeline([scene({ brightness: 45 }), unread]);
    const { steps, macro } = compileScene(project, project.scenes[0]);
    expect(macro).toBeUndefined();
    expect(steps.some(({ erases }) => erases)).toBe(false);
    expect(steps.map(({ command }) => command)).toContainEqual({ name: 'setDimming', percent: 45 });
  });

  it.each(['tgp1118ba4', 'gu140x16g', 'vfm204'])(
    '%s gets the first scene, and a word on the rest',
    (module) => {
      const still = createProject(module);
      const project = {
        ...still,
        playback: 'loop',
        scenes: [...still.scenes, ...createProject(module).scenes],
      };
      expect(compileProject(project).steps).toEqual(compileProject(still).steps);
      expect(codes(project)).toEqual(['timeline-needs-host']);
    },
  );
});

/** The cross-check above draws both of its sides with `drawScene`, so it cannot see a fault there. These can. */
describe('a timeline whose dots are written out', () => {
  const drawing = (x, y, cels, blend = 'normal') => ({ ...createDrawing('Dots'), x, y, cels, blend });
  const second = (fields) => scene({ durationMs: 1000, ...fields });
  const frames = [{ durationMs: 200 }, { durationMs: 300 }];

  /** At each time, the glass's top left corner. All the rest must be dark. */
  function expectGlass(project, corners) {
    const { emulator } = uploaded(project);
    const startMs = emulator.nowMs;
    for (const [ms, rows] of Object.entries(corners)) {
      emulator.advanceTo(startMs + Number(ms));
      const lit = rows.flatMap((row, y) => [...row].flatMap((dot, x) => (dot === '#' ? `${x},${y}` : [])));
      const litIn = ({ dots }) => [...dots].flatMap((dot, at) => (dot ? `${at % 256},${at >> 8}` : []));
      expect(litIn(emulator.picture()), `the glass at ${ms} ms`).toEqual(lit);
      expect(litIn(designAt(project, Number(ms)).picture), `the design at ${ms} ms`).toEqual(lit);
    }
  }

  it('shows frames in turn, then blended items under a shape, then starts again', () => {
    const blended = [drawing(1, 0, [['####', '####']]), drawing(3, 1, [['###']], 'invert')];
    const hole = createItem('shape', {
      name: 'Hole',
      filled: true,
      level: 0,
      x: 2,
      y: 0,
      width: 1,
      height: 1,
    });
    const animation = second({
      frames,
      items: [
        drawing(2, 1, [
          ['#.', '##'],
          ['.#', '..'],
        ]),
      ],
    });
    expectGlass(timeline([animation, second({ items: [...blended, hole] })]), {
      50: ['....', '..#.', '..##'],
      250: ['....', '...#'],
      550: ['....', '..#.', '..##'],
      1050: ['.#.##.', '.##..#'],
      2250: ['....', '...#'],
    });
  });

  it('shows the frames of a picture in a BMP box, cut to the box', () => {
    const picture = scene({
      width: 8,
      height: 8,
      frames,
      items: [drawing(1, 1, [['#.##'], ['.#.#']])],
    });
    const box = createItem('picture', {
      name: 'Box',
      x: 2,
      y: 0,
      width: 4,
      height: 8,
      pictureId: picture.id,
    });
    expectGlass(timeline([second({ items: [box] })], { pictures: [picture] }), {
      50: ['......', '...#.#'],
      250: ['......', '....#.'],
    });
  });

  it('slides one scene out to the left as the next comes in', () => {
    const leaving = second({ items: [drawing(130, 1, [['##']])] });
    const entering = second({ items: [drawing(200, 0, [['#']])], transition: 'slide', transitionMs: 100 });
    expectGlass(timeline([leaving, entering], { playback: 'once' }), {
      1050: ['....', '..##'],
      1150: [`${'.'.repeat(200)}#`],
    });
  });
});
