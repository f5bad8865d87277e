import { expect, it } from 'vitest';
import { gridSequences, itShowsEverySequence } from '../../../../../test-support/frame-sequences.ts';
import { toHex } from '../../bytes.ts';
import { createPicture } from '../../picture.ts';
import { getWire } from '../../registry.ts';
import { encodeSteps } from '../../steps.ts';
import { VirtualModule } from '../../virtual-module.ts';
import { vfm204 } from './index.ts';

function withDots(...places) {
  const picture = createPicture(100, 32);
  for (const [x, y] of places) picture.dots[y * 100 + x] = 255;
  return picture;
}
const bytes = (steps) => toHex(encodeSteps(vfm204.wires[0], steps));

it('starts with function set, and then sends only what changes', () => {
  const planner = vfm204.createPlanner();
  expect(bytes(planner.next(withDots([0, 0])))).toBe(
    'FE 28 FE 28 FE 01 FE 06 FE 0C FE 40 10 00 00 00 00 00 00 00 FE 80 00',
  );
  expect(bytes(planner.next(withDots([0, 0], [5, 24])))).toBe('FE D5 00');
  expect(planner.next(withDots([0, 0], [5, 24]))).toEqual([]);
});

it('says how many user characters a picture needs, and goes on as before', () => {
  const planner = vfm204.createPlanner();
  planner.next(withDots([0, 0]));
  const eleven = withDots(...Array.from({ length: 11 }, (_, i) => [i * 6, i % 8]));
  expect(() => planner.next(eleven)).toThrow('needs 11 user characters, but the VFM204SDA1-3 has 8');
  expect(planner.next(withDots([0, 0]))).toEqual([]);
});

it('refuses a picture of another size', () => {
  expect(() => vfm204.createPlanner().next(createPicture(256, 64))).toThrow('100x32');
});

it.each([
  ['los-panel', 0xfe],
  ['los-panel', 0xfd],
  ['lcdserializer', 0xfe],
  ['picanlcd', 0x11],
  ['picanlcd', 0x12],
])('recovers %s from a host that stopped after the prefix %i', (id, prefix) => {
  const virtual = new VirtualModule(vfm204, getWire(vfm204, id));
  virtual.run([{ command: { name: 'setFunction', busWidth: 8, lines: 1, percent: 25 } }]);
  virtual.write(Uint8Array.of(prefix));
  virtual.run(vfm204.createPlanner().next(withDots([7, 30])));
  expect(virtual.emulator.picture()).toEqual(withDots([7, 30]));
  expect(virtual.emulator.brightness).toBe(1);
});

/** Shape n has the bits of n in its rows, so 0 is blank. */
const withShapes = (shapes) => ({
  width: 100,
  height: 32,
  dots: Uint8Array.from({ length: 3200 }, (_, at) => {
    const [x, y] = [at % 100, Math.floor(at / 100)];
    return (shapes[(y >> 3) * 20 + Math.floor(x / 5)] >> (y % 8)) & 1 && x % 5 < 3 ? 255 : 0;
  }),
});

// Every third frame changes its set of shapes, so user characters are defined again.
const sequences = gridSequences(20, 4, [0, 1, 2, 3, 4, 5, 6, 7, 8]).map((grids) =>
  grids.map((grid, frame) => withShapes(grid.map((shape) => shape && shape + 5 * Math.floor(frame / 3)))),
);
itShowsEverySequence(vfm204, sequences, 12);

it('changes only the rows that differ in a user character', () => {
  const planner = vfm204.createPlanner();
  planner.next(withShapes([1, 2, 3, 4, 5, 6, 7, 8]));
  expect(bytes(planner.next(withShapes([1, 2, 3, 4, 5, 6, 7, 12])))).toBe('FE 7A 1C');
});

it('takes a user character off the glass before it gives it another shape', () => {
  const virtual = new VirtualModule(vfm204);
  const planner = vfm204.createPlanner();
  const [before, after] = [
    withShapes([1, 2, 3, 4, 5, 6, 7, 8]),
    withShapes([1, 2, 3, 4, 5, 6, 7, 0, 0, 240]),
  ];
  virtual.run(planner.next(before));
  for (const step of planner.next(after)) {
    virtual.run([step]);
    const { dots } = virtual.emulator.picture();
    expect(dots.some((dot, at) => dot !== before.dots[at] && dot !== after.dots[at])).toBe(false);
  }
  expect(virtual.emulator.picture()).toEqual(after);
});

it('goes on from the address counter when a bar under a changing row grows', () => {
  const planner = vfm204.createPlanner();
  planner.next(withDots([0, 8], [0, 16]));
  // 7.3: the second row starts at 40H, and the counter stands at 15H, in the third.
  expect(bytes(planner.next(withDots([0, 16], [5, 16])))).toBe('00 FE C0 20');
});
