import { createPicture, gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { noise } from '../../../../../test-support/timelines.ts';
import { compileProject } from '../../output/compile.ts';
import { rasterToPicture } from '../../raster/raster.ts';
import { standaloneProject } from './standalone.ts';

const MODULE = 'gp1212a02a';
const SLOW_MS = 60_000;

const framesOf = (count, pictureOf, durationMs = 100) =>
  Array.from({ length: count }, (_, index) => ({ picture: pictureOf(index), durationMs }));
const unrelated = (index) => rasterToPicture(noise(256, 64, index + 1), 2);

const SPRITE = rasterToPicture(noise(16, 16, 3), 2);
/** It bounces, and is never at the same place twice. */
function sprite(index) {
  const picture = createPicture(256, 64);
  const [x, y] = [Math.abs(((index * 3) % 478) - 239), Math.abs((index % 94) - 47)];
  for (let row = 0; row < 16; row++)
    picture.dots.set(SPRITE.dots.subarray(row * 16, row * 16 + 16), (y + row) * 256 + x);
  return picture;
}

describe('a standalone loop', () => {
  it.each([
    ['120 unrelated full screens', 120, unrelated],
    ['1,000 frames of a moving sprite', 1000, sprite],
  ])(
    'holds %s, and plays them twice from power-up',
    (_, count, pictureOf) => {
      const frames = framesOf(count, pictureOf);
      const { project, notes } = standaloneProject(MODULE, frames);
      const { steps, problems } = compileProject(project);
      expect([...notes, ...problems]).toEqual([]);
      const virtual = new VirtualModule(gp1212a02a);
      virtual.run(steps);
      virtual.powerCycle();
      const wrong = [...frames, ...frames].flatMap(({ picture }, index) => {
        virtual.emulator.advanceTo(index * 100 + 50);
        return Buffer.compare(virtual.emulator.picture().dots, picture.dots) === 0 ? [] : index;
      });
      expect(wrong).toEqual([]);
      expect(virtual.emulator.takeWarnings()).toEqual([]);
    },
    SLOW_MS,
  );

  it(
    'is refused with the amount over',
    () => {
      const { problems, memory } = compileProject(
        standaloneProject(MODULE, framesOf(170, unrelated)).project,
      );
      const over = memory[0].used - 0xffff;
      // The dots alone exceed four sectors and the macro by this much. Commands add a little.
      const leastOver = 170 * 2048 - 4 * 0x10000 - 0xffff;
      expect(over).toBeGreaterThan(leastOver);
      expect(over).toBeLessThan(leastOver + 10_000);
      expect(problems).toMatchObject([{ code: 'macro-full', severity: 'error' }]);
      expect(problems[0].message.text).toContain(`${over.toLocaleString('en')} bytes over`);
    },
    SLOW_MS,
  );

  it.each([
    [4, 150, [200, 100, 200, 100], 'takes 0.6 s'],
    [10, 40, [100, 100, 100, 100], '4 of the 10 frames'],
    [2, 10, [100], '1 of the 2 frames'],
  ])('keeps the speed of %i frames of %i ms, and says how', (count, ms, delays, words) => {
    const { project, notes } = standaloneProject(MODULE, framesOf(count, sprite, ms));
    expect(project.scenes[0].frames.map(({ durationMs }) => durationMs)).toEqual(delays);
    expect(notes.join(' ')).toContain(words);
  });

  it('needs a macro and a frame', () => {
    expect(() => standaloneProject('vfm204', framesOf(1, sprite))).toThrow('no macro');
    expect(() => standaloneProject(MODULE, [])).toThrow('no frames');
  });
});
