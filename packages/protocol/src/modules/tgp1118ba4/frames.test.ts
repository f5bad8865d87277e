import { expect, it } from 'vitest';
import { VfdError } from '../../errors.ts';
import { createPicture, picturesEqual } from '../../picture.ts';
import { encodeSteps } from '../../steps.ts';
import { VirtualModule } from '../../virtual-module.ts';
import { tgp1118ba4 } from './index.ts';

const filled = (value) => ({ width: 128, height: 64, dots: new Uint8Array(128 * 64).fill(value) });
const pagesIn = (steps) => steps.filter(({ command }) => command.name === 'writePage').length;

it('sends one page for two levels, four for greys, and nothing for no change', () => {
  const planner = tgp1118ba4.createPlanner();
  expect([255, 64].map((value) => pagesIn(planner.next(filled(value))))).toEqual([1, 4]);
  expect(planner.next(filled(64))).toEqual([]);
});

it('never shows part of a frame, and needs no waits', () => {
  const virtual = new VirtualModule(tgp1118ba4);
  const planner = tgp1118ba4.createPlanner();
  let before = filled(191);
  virtual.run(planner.next(before));
  for (const frame of [64, 255, 64, 0].map(filled)) {
    for (const step of planner.next(frame)) {
      expect(picturesEqual(virtual.emulator.picture(), before)).toBe(true);
      expect(tgp1118ba4.busyMs(step.command)).toBe(0);
      virtual.write(encodeSteps(tgp1118ba4.wires[0], [step]));
    }
    expect(picturesEqual(virtual.emulator.picture(), frame)).toBe(true);
    before = frame;
  }
});

it('refuses a picture of another size', () => {
  expect(() => tgp1118ba4.createPlanner().next(createPicture(256, 64))).toThrow(VfdError);
});
