import { expect, it } from 'vitest';
import { itShowsEverySequence, pictureSequences } from '../../../../../test-support/frame-sequences.ts';
import { toHex } from '../../bytes.ts';
import { VfdError } from '../../errors.ts';
import { createPicture, LEVEL_VALUES, picturesEqual } from '../../picture.ts';
import { encodeSteps } from '../../steps.ts';
import { VirtualModule } from '../../virtual-module.ts';
import { tgp1118ba4 } from './index.ts';

const drawn = (dot) => ({
  width: 128,
  height: 64,
  dots: Uint8Array.from({ length: 128 * 64 }, (_, at) => dot(at % 128, at >> 7)),
});
const filled = (value) => drawn(() => value);
const speckle = (x, y) => (Math.sin(x * 12.9898 + y * 78.233) * 43758.5453) & 1 && 255;
const speckled = (seed) => drawn((x, y) => speckle(x + 200 * seed, y));
const pagesIn = (steps) => steps.filter(({ command }) => command.name === 'writePage').length;

/** The bytes of the last update. */
function lastBytes(...frames) {
  const planner = tgp1118ba4.createPlanner();
  return toHex(encodeSteps(tgp1118ba4.wires[0], frames.map((frame) => planner.next(frame)).at(-1)));
}

itShowsEverySequence(tgp1118ba4, pictureSequences(tgp1118ba4.spec, [0, 255]), 25);
itShowsEverySequence(tgp1118ba4, pictureSequences(tgp1118ba4.spec, LEVEL_VALUES), 25);

it('sends one page for two levels, four for greys, and then one for each step of level', () => {
  const planner = tgp1118ba4.createPlanner();
  expect([255, 64, 128, 255].map((value) => pagesIn(planner.next(filled(value))))).toEqual([1, 4, 1, 2]);
  expect(planner.next(filled(255))).toEqual([]);
});

it('writes a small change straight to the shown buffer', () => {
  const dot = drawn((x, y) => (x === 5 && y === 17 ? 255 : 0));
  expect(lastBytes(filled(0), dot)).toBe('02 05 03 02 05 02');
});

it('shifts each row its own way', () => {
  const lit = (x, y) => (x < 1 || x > 126 ? 0 : speckle(x, y));
  const moved = drawn((x, y) => lit(x + ([1, 0, -1][y >> 3] ?? 0), y));
  expect(lastBytes(drawn(lit), moved)).toBe('07 00 01 00 07 01 04 00');
});

it('inverts with one byte', () => {
  expect(
    lastBytes(
      drawn(speckle),
      drawn((x, y) => 255 - speckle(x, y)),
    ),
  ).toBe('0A');
});

it('swaps buffers for a frame that returns', () => {
  const half = drawn((x, y) => (y < 16 ? speckle(x, y) : 0));
  expect(
    lastBytes(
      ...Array(4)
        .fill([filled(0), half])
        .flat(),
    ),
  ).toMatch(/^04 0[0-3]$/);
});

it('keeps the buffer whose frame returns first, where the frames are known', () => {
  const virtual = new VirtualModule(tgp1118ba4);
  const planner = tgp1118ba4.createPlanner();
  const menus = [0, 1, 2].map(speckled);
  const frames = [0, 1, 2, 0, 2, 1, 2].map((index) => menus[index]);
  const pages = frames.map((frame, index) => {
    const steps = planner.next(frame, frames.slice(index + 1));
    virtual.run(steps);
    expect(picturesEqual(virtual.emulator.picture(), frame)).toBe(true);
    return pagesIn(steps);
  });
  expect(pages).toEqual([1, 1, 1, 0, 0, 1, 0]);
});

it('never shows part of a whole new frame that it could not foresee', () => {
  const virtual = new VirtualModule(tgp1118ba4);
  const planner = tgp1118ba4.createPlanner();
  virtual.run(planner.next(speckled(0)));
  for (const seed of [1, 2, 3]) {
    for (const step of planner.next(speckled(seed))) {
      expect(picturesEqual(virtual.emulator.picture(), speckled(seed - 1))).toBe(true);
      virtual.run([step]);
    }
    expect(picturesEqual(virtual.emulator.picture(), speckled(seed))).toBe(true);
  }
});

it('goes back to one page a frame once greys have gone', () => {
  const virtual = new VirtualModule(tgp1118ba4);
  const planner = tgp1118ba4.createPlanner();
  const pages = [filled(64), ...Array.from({ length: 18 }, (_, seed) => speckled(seed))].map((frame) => {
    const steps = planner.next(frame);
    virtual.run(steps);
    expect(picturesEqual(virtual.emulator.picture(), frame)).toBe(true);
    return pagesIn(steps);
  });
  expect(pages.slice(-4)).toEqual([4, 1, 1, 1]);
});

it('refuses a picture of another size', () => {
  expect(() => tgp1118ba4.createPlanner().next(createPicture(256, 64))).toThrow(VfdError);
});
