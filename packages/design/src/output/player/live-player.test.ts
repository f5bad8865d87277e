import { encodeSteps, getModule, picturesEqual, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectWith } from '../../../../../test-support/drawn-projects.ts';
import { LIVE_SCENE_MS, liveProject, liveUpdates } from '../../../../../test-support/live-projects.ts';
import { drawScene } from '../../draw/scene.ts';
import { schedule } from '../../draw/timeline/schedule.ts';
import { holds } from '../../model/condition.ts';
import { createScene } from '../../model/create.ts';
import { fieldSchema } from '../../model/field-schema.ts';
import { createItem } from '../../model/items/kinds.ts';
import { rasterToPicture } from '../../raster/raster.ts';
import { compileProject } from '../compile.ts';
import { LiveValues } from '../live/live-values.ts';
import { createHostPlayer } from './host-player.ts';

const MODULES = ['gu140x16g', 'tgp1118ba4', 'vfm204', 'gp1212a02a'];
const NOON = new Date(2026, 0, 5, 12).getTime();

/** Plays to an emulator through the module's bytes. */
function watch(project, care?, wireIndex = 0) {
  const module = getModule(project.module);
  const wire = module.wires[wireIndex % module.wires.length];
  const values = new LiveValues(project);
  const player = createHostPlayer(project, { wireId: wire.id, byteMs: 0.26 }, { values, care });
  let virtual = new VirtualModule(module, wire);
  const drawn = (scene, sceneMs, ms) =>
    rasterToPicture(
      drawScene({ ...project, fields: values.fieldsAt(ms) }, scene, { ms: sceneMs }),
      module.spec.levels,
    );
  let lastMs = 0;
  return {
    values,
    at(ms, given?) {
      if (given) values.set(given, ms);
      const update = player.at((lastMs = ms), new Date(NOON + ms));
      virtual.run(update.steps);
      expect(virtual.emulator.takeWarnings()).toEqual([]);
      expect(
        update.steps.filter(({ erases, command }) => erases || (command.name === 'setPower' && !command.on)),
      ).toEqual([]);
      return { ...update, bytes: encodeSteps(wire, update.steps).length };
    },
    shows: (scene, sceneMs = 0) => picturesEqual(virtual.emulator.picture(), drawn(scene, sceneMs, lastMs)),
    glass: () => virtual.emulator.picture(),
    light: () => (virtual.emulator.picture().dots.some(Boolean) ? virtual.emulator.brightness : 0),
    restart() {
      virtual = new VirtualModule(module, wire);
      player.redraw();
    },
  };
}

const FIELDS = [
  { name: 'news', sample: 'Hi' },
  { name: 'n', type: 'number', sample: 10 },
  { name: 'alarm', type: 'switch', sample: false },
].map((field) => fieldSchema.parse(field));
const ALARM = { field: 'alarm', is: 'on' };

function build(id, playback, ...scenes) {
  const { spec } = getModule(id);
  const common = { name: 'Item', x: 0, y: 0 };
  return {
    ...projectWith(id, []),
    playback,
    fields: FIELDS,
    scenes: scenes.map(({ item: { kind = 'text', ...item }, ...timing }, index) => ({
      ...createScene(`Scene ${index}`, spec),
      ...timing,
      items: [createItem(kind, { ...common, ...(item.text && { font: spec.romFonts[0].id }), ...item })],
    })),
  };
}

const ticker = { kind: 'scroll', text: '{news}', width: 60, height: 8, msPerDot: 20, gapMs: 0 };

describe.each(MODULES)('%s', (id) => {
  it('shows random projects with random values as they are drawn directly, on any wire', () => {
    let [updates, warned] = [0, 0];
    const cases = liveProject(id).chain((project) => fc.tuple(fc.constant(project), liveUpdates(project)));
    fc.assert(
      fc.property(cases, fc.nat(), ([project, changes], wireIndex) => {
        const { at, shows, values } = watch(project, undefined, wireIndex);
        const turns = project.scenes.filter(({ alert }) => !alert);
        let [ms, loopMs, alertMs] = [0, 0, 0];
        at(0);
        const raised = () =>
          project.scenes.find((one) => one.alert && holds({ fields: values.fieldsAt(ms) }, one.alert));
        let alert = raised();
        for (const { afterMs, given } of changes) {
          ms += afterMs;
          if (alert) alertMs += afterMs;
          else loopMs += afterMs;
          const { warning } = at(ms, given);
          if (raised() !== alert) [alert, alertMs] = [raised(), 0];
          const takesTurns = project.playback === 'loop' && turns.length > 1;
          const turn = takesTurns
            ? [turns[Math.floor(loopMs / LIVE_SCENE_MS) % turns.length], loopMs % LIVE_SCENE_MS]
            : [turns[0], loopMs];
          updates++;
          if (warning) warned++;
          else expect(alert ? shows(alert, alertMs) : shows(...turn)).toBe(true);
        }
      }),
      { numRuns: 25 },
    );
    expect(warned).toBeLessThanOrEqual(id === 'vfm204' ? updates / 3 : 0);
  });

  it('sends nothing while nothing changes, and everything after a restart', () => {
    const project = build(id, 'still', { item: { text: '{n}' } }, { item: { text: 'B' } });
    const { at, shows, restart } = watch(project);
    at(0);
    expect(at(60_000, { n: 10 })).toMatchObject({ steps: [], nextMs: undefined });
    restart();
    at(60_001);
    expect(shows(project.scenes[0])).toBe(true);
  });

  it('blanks when no value changes, and wakes for another value or an alert', () => {
    const project = build(id, 'still', { item: { text: '{n}' } }, { item: { text: '!' }, alert: ALARM });
    const { at, light } = watch(project, { blankAfterMs: 1000 });
    expect(at(0).nextMs).toBe(1000);
    const script = [
      [999],
      [1000],
      [1100, { n: 10 }],
      [1200, { n: 11 }],
      [2200],
      [2300, { alarm: true }],
      [9000],
    ];
    expect(script.map(([ms, given]) => (at(ms, given), light()))).toEqual([1, 0, 0, 1, 0, 1, 1]);
  });

  it('dims and blanks by the time of day, over midnight too', () => {
    const dim = [
      { from: 721, to: 60, percent: 50 },
      { from: 722, to: 723, percent: 0 },
    ];
    const { at, light } = watch(build(id, 'still', { item: { text: 'A' } }), { dim });
    expect(at(0).nextMs).toBe(60_000);
    const lights = [0, 1, 2, 3, 779, 780].map((minutes) => (at(minutes * 60_000), light()));
    const half = Math.max(...getModule(id).spec.brightness.filter((percent) => percent <= 50)) / 100;
    expect(lights).toEqual([1, half, 0, half, half, 1].map((one) => expect.closeTo(one, 2)));
  });

  it('uploads no alert unless it is raised, and finds its problems', () => {
    const project = build(
      id,
      'loop',
      { item: { text: 'A' } },
      { item: { text: '!', font: 'gone' }, alert: ALARM },
    );
    const [main, alert] = project.scenes;
    const now = new Date(NOON);
    const steps = (scenes, fields?) => compileProject({ ...project, scenes }, { now, fields }).steps;
    expect(steps([alert, main])).toEqual(steps([main]));
    expect(
      steps(
        [
          { ...alert, alert: undefined },
          { ...main, alert: ALARM },
        ],
        { alarm: 'on' },
      ),
    ).toEqual(steps([main]));
    expect(steps([alert])).toEqual(steps([{ ...alert, alert: undefined, items: [] }]));
    for (const scenes of [[main, alert], [alert]])
      expect(compileProject({ ...project, scenes }).problems.map(({ sceneId }) => sceneId)).toContain(
        alert.id,
      );
  });
});

it("keeps the scene and its time when a value changes an earlier scene's length", () => {
  const project = build('gu140x16g', 'loop', { item: ticker }, { item: { ...ticker, text: 'Second scene' } });
  const { at, shows } = watch(project);
  const { startMs } = schedule(project)[1];
  at(startMs + 500);
  at(startMs + 600, { news: 'A much longer piece of news than before' });
  expect(shows(project.scenes[1], 600)).toBe(true);
});

it('starts the next scene from its beginning when a value ends this one', () => {
  const project = build('gu140x16g', 'loop', { item: ticker }, { item: { ...ticker, text: 'Second scene' } });
  const { at, shows } = watch(project);
  at(0, { news: 'A much longer piece of news than before' });
  at(4000, { news: 'Hi' });
  at(4700);
  expect(shows(project.scenes[1], 700)).toBe(true);
});

it("plays a raw cue once a round, and an alert's each time that it is raised", () => {
  const cues = (atMs, hex) => [{ id: hex, kind: 'raw', atMs, hex }];
  const { at } = watch(
    build(
      'vfm204',
      'loop',
      { item: { text: 'A' }, durationMs: 1000, cues: cues(500, 'FE 02') },
      { item: { text: 'A' }, durationMs: 1000, cues: cues(0, 'FE 02'), alert: ALARM },
    ),
  );
  const script = [
    [0],
    [500],
    [600, { n: 1 }],
    [700, { alarm: 1 }],
    [800, { n: 2 }],
    [900, { alarm: 0 }],
    [1699],
    [1700],
  ];
  at(0);
  expect(script.map(([ms, given]) => at(ms, given).steps.length)).toEqual([0, 1, 0, 1, 0, 0, 0, 1]);
});

it('gives no time to a scroll whose condition fails', () => {
  const long = { ...ticker, text: 'A much longer piece of news than before', when: ALARM };
  expect(schedule(build('gu140x16g', 'once', { item: long }))[0].durationMs).toBe(3000);
});

it('is dark between the alerts of a project that has nothing else', () => {
  const { at, light } = watch(build('gu140x16g', 'loop', { item: { text: '!' }, alert: ALARM }));
  expect([false, true, false].map((alarm, ms) => (at(ms, { alarm }), light()))).toEqual([0, 1, 0]);
});

it('shifts the picture round its place, but not over an edge', () => {
  const corners = (x) => {
    const dot = { kind: 'shape', shape: 'rectangle', filled: true, x, y: 5, width: 1, height: 1 };
    const { at, glass } = watch(build('gu140x16g', 'still', { item: dot }), {
      shiftMs: 1000,
    });
    return Array.from({ length: 10 }, (_, turn) => {
      expect(at(turn * 1000).nextMs).toBe(turn * 1000 + 1000);
      const index = glass().dots.findIndex(Boolean);
      return `${index % 140},${Math.floor(index / 140)}`;
    }).join(' ');
  };
  expect(corners(5)).toBe('5,5 6,5 6,6 5,6 4,6 4,5 4,4 5,4 6,4 5,5');
  expect(corners(0)).toBe('0,5 1,5 1,6 0,6 0,6 0,5 0,4 0,4 1,4 0,5');
});

it('sends any live text to the VFM204SDA1-3 as ROM characters', () => {
  const { at } = watch(build('vfm204', 'still', { item: { text: '{news}' } }));
  at(0);
  const { steps, warning } = at(1, { news: 'QUICKBROWNFX' });
  expect(warning).toBeUndefined();
  expect(String.fromCharCode(...steps.flatMap(({ command }) => command.data ?? []))).toBe('QUICKBROWNFX');
});

it("sends one changed digit in a fortieth of the GP1212A02A's 2,048 bytes", () => {
  const { at } = watch(build('gp1212a02a', 'still', { item: { text: 'Load {n}%', x: 13, y: 13 } }));
  at(0);
  for (let n = 11; n < 20; n++) expect(at(n, { n }).bytes).toBeLessThanOrEqual(2048 / 40);
});
