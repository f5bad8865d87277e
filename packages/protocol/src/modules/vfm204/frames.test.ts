import { expect, it } from 'vitest';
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
