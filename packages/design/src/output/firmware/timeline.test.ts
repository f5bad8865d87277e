import { getModule, getWire } from '@vfd-studio/protocol';
import { describe, expect, test } from 'vitest';
import {
  hasGcc,
  playHost,
  playBoth,
  playLibrary,
  type Played,
  type Turn,
} from '../../../../../test-support/firmware-rig.ts';
import { createProject } from '../../model/create.ts';
import { projectSchema, type Project } from '../../model/schema.ts';
import { writeLibrary, type Library } from './library.ts';

/** A scene that lights one dot of the top row, so that the glass tells which shows. */
const marked = (name: string, x: number, more: object = {}): object => ({
  id: name,
  name,
  width: 140,
  height: 16,
  frames: [{ durationMs: 100 }],
  durationMs: 1000,
  items: [{ kind: 'shape', shape: 'rectangle', id: `dot${x}`, name: 'Dot', x, y: 0, width: 1, height: 1 }],
  ...more,
});

const sign = (playback: Project['playback'], scenes: object[], fields: object[] = []): Project =>
  projectSchema.parse({ ...createProject('gu140x16g', 'Sign'), playback, scenes, fields });

const libraryOf = (project: Project): Library =>
  writeLibrary(project, { wireId: getWire(getModule(project.module)).id });
const play = (project: Project, turns: Turn[]): Played => playLibrary(libraryOf(project), turns);
const marks = ({ glass }: Played): unknown[] => glass.map(({ rows }) => rows[0]?.indexOf('#'));
const at = (...times: number[]): Turn[] => times.map((ms) => ({ ms }));
const show = (ms: number, scene: string): Turn => ({ ms, code: `vfd_sign_show(&display, ${scene});` });

const THREE = [marked('A', 0), marked('B', 1), marked('C', 2)];
const DOOR = { name: 'door', type: 'switch', sample: false };
const ALERT = marked('Open', 9, { alert: { field: 'door', is: 'on' } });

describe.skipIf(!hasGcc)('the time of a library', { timeout: 60_000 }, () => {
  test('it starts at the first update, and goes on over the wrap and long gaps', () => {
    const start = 2 ** 32 - 1500;
    const times = [0, 999, 1000, 1999, 2000, 3000, 3_000_001_000, 6_000_002_000];
    const played = play(sign('loop', THREE), at(...times.map((ms) => (start + ms) % 2 ** 32)));
    expect(marks(played)).toEqual([0, 0, 1, 1, 2, 0, 1, 2]);
    // `begin` has drawn the first scene.
    expect(played.bytes.map((count) => count > 0)).toEqual([
      false,
      false,
      true,
      false,
      true,
      true,
      true,
      true,
    ]);
  });

  test('after months on one scene, its cues do not play again', () => {
    const cues = [{ kind: 'brightness', id: 'dim', atMs: 5000, percent: 50 }];
    const played = play(
      sign('still', [marked('A', 0, { cues })]),
      at(0, 2 ** 31, 0, 100, 2 ** 31, 0, 2 ** 32 - 1),
    );
    expect(played.glass.map(({ brightness }) => brightness)).toEqual([1, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]);
  });

  test('`show` starts a scene, from which a timeline goes on', () => {
    const turns = [
      { ms: 0 },
      show(700, 'VFD_SIGN_SCENE_B'),
      ...at(1699, 1700, 9000),
      show(9001, '(vfd_sign_scene)3'),
    ];
    expect(marks(play(sign('once', THREE), turns))).toEqual([0, 1, 1, 2, 2, 2]);
  });

  test('a still stays on the scene that is shown, an alert too, and a raised alert comes first', () => {
    const turns = [
      show(0, 'VFD_SIGN_SCENE_C'),
      { ms: 9000 },
      { ...show(9001, 'VFD_SIGN_SCENE_B'), values: { door: true } },
      { ms: 9002, values: { door: false } },
      show(9003, 'VFD_SIGN_SCENE_OPEN'),
      { ms: 20_000 },
    ];
    expect(marks(play(sign('still', [...THREE, ALERT], [DOOR]), turns))).toEqual([2, 2, 9, 1, 9, 9]);
  });

  test('a clock is dark in a transition', () => {
    const items = [
      {
        kind: 'clock',
        id: 'clock',
        name: 'Clock',
        x: 0,
        y: 0,
        font: getModule('gu140x16g').spec.romFonts[0]?.id,
      },
    ];
    const project = sign('loop', [marked('A', 0, { items, transition: 'wipe' })]);
    const turns = [
      { ms: 0, code: 'vfd_sign_start_clock(&display, 0, 13, 45, 0);' },
      ...at(499, 500, 1000, 61_500),
    ];
    const { glass } = play(project, turns);
    expect(glass.map(({ rows }) => rows.join().includes('#'))).toEqual([false, false, true, false, true]);
    expect(glass).toEqual(playHost(project, turns, new Date(2000, 0, 2, 13, 45)).glass);
  });

  test('the leaving scene is drawn again when the first grey clears a TGP1118BA4 in a wipe', () => {
    const grey = {
      kind: 'shape',
      shape: 'rectangle',
      id: 'grey',
      name: 'Grey',
      x: 40,
      y: 0,
      width: 1,
      height: 1,
      level: 2,
    };
    const project = sign('loop', [marked('A', 0, { items: [grey], transition: 'wipe' }), marked('B', 120)]);
    const { library, host } = playBoth({ ...project, module: 'tgp1118ba4' }, at(0, 200));
    expect(marks(library)).toEqual([120, 120]);
    expect(library.glass).toEqual(host.glass);
  });

  test('a project of only alerts is dark between them, and a stale value raises none', () => {
    const turns = [{ ms: 0 }, { ms: 50, values: { door: true } }, ...at(349, 350)];
    const { library, host } = playBoth(sign('loop', [ALERT], [{ ...DOOR, staleMs: 300 }]), turns);
    expect(marks(library)).toEqual([-1, 9, 9, -1]);
    expect(library.glass).toEqual(host.glass);
  });
});

test('a raw command is refused by its scene', () => {
  const cues = [{ kind: 'raw', id: 'raw', atMs: 0, hex: '00' }];
  expect(() => libraryOf(sign('loop', [marked('Intro', 0, { cues })]))).toThrow('A raw command in "Intro"');
});

test("a setter's comment gives the range, the step, the unit and when the value goes stale", () => {
  const heat = {
    name: 'heat',
    type: 'number',
    sample: 0,
    min: -20,
    max: 50,
    decimals: 1,
    unit: ' °C',
    staleMs: 900,
  };
  const { header } = libraryOf(sign('still', THREE, [heat]));
  expect(header).toContain('In steps of 0.1 °C, from -200 (-20.0 °C) to 500 (50.0 °C).');
  expect(header).toContain('again within 900 ms');
});
