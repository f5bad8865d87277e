import { expect, it } from 'vitest';
import { toHex } from '../../bytes.ts';
import { createPicture } from '../../picture.ts';
import { encodeSteps } from '../../steps.ts';
import { gp1212a02a } from './index.ts';

it('stops a macro first, then sends only what changes', () => {
  const planner = gp1212a02a.createPlanner();
  const next = (frame) => toHex(encodeSteps(gp1212a02a.wires[0], planner.next(frame)));
  const frame = createPicture(256, 64);
  expect(next(frame)).toMatch(/^1B 6A 64 32 /);
  frame.dots[9 * 256 + 2] = 255;
  expect(next(frame)).toBe('1B 4A 30 11 00 30 01 00 40');
  expect(next(frame)).toBe('');
});

it('refuses a picture of another size', () => {
  expect(() => gp1212a02a.createPlanner().next(createPicture(128, 64))).toThrow(/128x64.*256x64/);
});
