import { encodeSteps, getModule, picturesEqual, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawnProject, projectWith } from '../../../../../test-support/drawn-projects.ts';
import { designAt } from '../../draw/timeline/design-at.ts';
import { createItem } from '../../model/items/kinds.ts';
import { createHostPlayer } from './host-player.ts';
import { sceneAlone } from './playhead.ts';

const START = new Date(2026, 0, 5, 11, 59, 58).getTime();
const clockAt = (ms) => new Date(START + ms);
const names = (steps) => steps.map(({ command }) => command.name);

/** Plays to an emulator, which must show the design after every update that gives no warning. */
function watch(project) {
  const module = getModule(project.module);
  const virtual = new VirtualModule(module);
  const { emulator } = virtual;
  const player = createHostPlayer(project);
  const at = (ms) => {
    const update = player.at(ms, clockAt(ms));
    virtual.run(update.steps);
    const { picture, brightness } = designAt(project, ms, clockAt(ms));
    if (brightness === 0)
      expect(emulator.brightness === 0 || !emulator.picture().dots.some(Boolean)).toBe(true);
    else expect(emulator.brightness).toBeCloseTo(brightness, 2);
    if (brightness > 0 && !update.warning) expect(picturesEqual(emulator.picture(), picture)).toBe(true);
    expect(emulator.takeWarnings()).toEqual([]);
    return { ...update, bytes: encodeSteps(module.wires[0], update.steps).length };
  };
  return { at, emulator };
}

const ticker = (font, fields) =>
  createItem('scroll', {
    name: 'News',
    x: 0,
    y: 0,
    height: 8,
    font,
    text: 'The quick brown fox jumps over the lazy dog',
    ...fields,
  });

describe.each(['gu140x16g', 'tgp1118ba4', 'vfm204', 'gp1212a02a'])('%s', (id) => {
  it('shows random projects as designed at random times, and nothing changes before it says', () => {
    const times = fc.array(fc.nat(12_000), { minLength: 3, maxLength: 3 });
    let [updates, warned] = [0, 0];
    fc.assert(
      fc.property(drawnProject(id), times, (project, starts) => {
        const { at } = watch(project);
        for (let ms of starts) {
          for (let step = 0; step < 3; step++) {
            const { nextMs = ms + 100_000, warning } = at(ms);
            updates++;
            if (warning) warned++;
            expect(nextMs).toBeGreaterThan(ms);
            const [now, last] = [ms, nextMs - 1].map((time) => designAt(project, time, clockAt(time)));
            expect(picturesEqual(now.picture, last.picture) && now.brightness === last.brightness).toBe(true);
            ms = nextMs;
          }
        }
      }),
      { numRuns: 15 },
    );
    expect(warned).toBeLessThan(updates / 4);
  });
});

it('scrolls the TGP1118BA4 with its hardware shift, one command a column', () => {
  const { at } = watch(projectWith('tgp1118ba4', [ticker('6x8', { width: 128, y: 16 })]));
  [6000, 6040].forEach(at);
  const { steps, nextMs } = at(6080);
  expect(nextMs).toBe(6120);
  expect(names(steps)).toEqual(['writeWithShift']);
  expect(steps[0].command).toMatchObject({ direction: 'left', rows: 0b100 });
});

it('scrolls the VFM204SDA1-3 with its display shift and ROM characters, right round DD RAM', () => {
  const { at, emulator } = watch(projectWith('vfm204', [ticker('5x8', { width: 100 })]));
  const updates = Array.from({ length: 130 }, (_, cell) => at(cell * 200));
  expect(updates.flatMap(({ steps }) => names(steps))).not.toContain('setCgRamAddress');
  expect(names(updates[25].steps)[0]).toBe('shift');
  expect(updates[25].bytes).toBeLessThanOrEqual(8);
  at(20 * 200);
  expect(emulator.text()[0]).toMatch(/^The quick brown fox/);
});

it('says when nothing more will change, and goes on for ever with a scene alone', () => {
  const still = projectWith('gu140x16g', []);
  expect(createHostPlayer(still).at(0).nextMs).toBeUndefined();
  const frames = projectWith('gu140x16g', [], { frames: [{ durationMs: 70 }, { durationMs: 30 }] });
  expect(createHostPlayer(frames).at(70).nextMs).toBeUndefined();
  expect(createHostPlayer(sceneAlone(frames, frames.scenes[0])).at(1e6).nextMs).toBe(1e6 + 70);
});

it('sends a raw command once a round, and refuses half of one or one that erases flash', () => {
  const withRaw = (id, hex) => ({
    ...projectWith(id, [], { durationMs: 1000, cues: [{ kind: 'raw', id: 'raw', atMs: 500, hex }] }),
    playback: 'loop',
  });
  const player = createHostPlayer(withRaw('tgp1118ba4', '0A'));
  const inverts = [0, 499, 500, 900, 1000, 1700].map((ms) =>
    names(player.at(ms).steps).includes('invertScreen'),
  );
  expect(inverts).toEqual([false, false, true, false, false, true]);
  expect(() => createHostPlayer(withRaw('tgp1118ba4', '06 00'))).toThrow(/Scene 1/);
  expect(() => createHostPlayer(withRaw('gp1212a02a', '1B 6A 41 31'))).toThrow(/flash/);
});
