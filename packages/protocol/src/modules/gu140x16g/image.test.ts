import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { afterSerial, bytesOf, corner } from '../../../../../test-support/gu140x16g.ts';
import { toHex } from '../../bytes.ts';
import { getWire } from '../../registry.ts';
import { VirtualModule } from '../../virtual-module.ts';
import { gu140x16g } from './index.ts';

const wire = (id) => getWire(gu140x16g, id);
const litCount = (emulator) => emulator.picture().dots.filter(Boolean).length;
const image = { name: 'writeImage', x1: 0, y1: 0, x2: 1, y2: 7, order: 'V', data: bytesOf('01 80') };

describe('the pause after the command letter', () => {
  it.each([
    ['serial', '0F F1 00 00 01 07 56'],
    ['bus', 'F8 F1 FA 00 FA 00 FA 01 FA 07 FA 56'],
    ['bus4', 'F8 F1 FA 00 FA 00 FA 01 FA 07 FA 56'],
    ['los-panel', 'FE F1 00 00 01 07 56'],
    ['vdr-lcd', 'FE F1 00 00 01 07 56'],
    ['lcdserializer', 'FE F1 00 00 01 07 56'],
    ['picanlcd', '11 F1 12 00 12 00 12 01 12 07 56'],
  ])('on %s follows %s', (id, header) => {
    const [{ after, ms }, ...others] = wire(id).pauses(image);
    expect(toHex(wire(id).encode(image).subarray(0, after))).toBe(header);
    expect([ms, others]).toEqual([0.52, []]);
  });

  it('is joined by one before each dot that a bridge has to clear', () => {
    const pauses = wire('vdr-lcd').pauses({ ...image, data: bytesOf('FE FE') });
    expect(pauses.map(({ after }) => after)).toEqual([7, 9, 16]);
  });
});

it('draws each byte as it comes', () => {
  const virtual = new VirtualModule(gu140x16g);
  virtual.write(bytesOf('0F F1 00 00 63 07 56'));
  const counts = [0xff, 0x0f, 0x80].map(
    (byte) => (virtual.write(Uint8Array.of(byte)), litCount(virtual.emulator)),
  );
  expect(counts).toEqual([8, 12, 13]);
  expect(virtual.end()[0].skip.reason).toBe('cutOff');
});

it.each([
  ['0F F1 8B 0C 8C 13 56 FF FF', 4],
  ['0F F1 88 0F 8F 10 48 FF FF', 4],
])('cuts %s off at the edges, and says so', (stream, count) => {
  const emulator = afterSerial(`${stream} 0F F0 00 07`);
  expect(litCount(emulator)).toBe(count);
  expect(corner(emulator, 8, 16).join('')).not.toContain('#');
  expect(emulator.takeWarnings()[0].message).toContain('cut off');
});

it('shows "Hi" after a short image and a clear', () => {
  const virtual = new VirtualModule(gu140x16g, wire('lcdserializer'));
  virtual.write(bytesOf('FE F1 00 00 63 07 56 FF FF  FE 01 "Hi"'));
  expect(virtual.emulator.text()).toEqual(['Hi']);
});

it('lets an instruction end an image of any size at any byte, and keeps what came', () => {
  const parallel = gu140x16g.wires.filter(({ id }) => id !== 'serial');
  const property = fc.property(
    fc.constantFrom(...parallel),
    fc.integer({ min: 1, max: 139 }),
    fc.nat(),
    (on, x2, cut) => {
      const virtual = new VirtualModule(gu140x16g, on);
      const data = new Uint8Array(1 + (cut % x2)).fill(0xff);
      for (const command of [
        { ...image, x2, data },
        { name: 'controlDisplay', on: true, underline: false, cursor: false },
        { name: 'selectInterface', width: 8, ignored: 0 },
        { name: 'setLuminance', percent: 50 },
      ])
        for (const byte of on.encode(command)) virtual.write(Uint8Array.of(byte));
      expect([litCount(virtual.emulator), virtual.emulator.brightness]).toEqual([8 * data.length, 0.5]);
    },
  );
  fc.assert(property, { numRuns: 40 });
});

it('lets an instruction end a port buffer', () => {
  const virtual = new VirtualModule(gu140x16g, wire('bus'));
  virtual.write(bytesOf('F8 F8 FA 64 FA 01'));
  virtual.write(bytesOf('F8 01 FA "H"'));
  expect(virtual.emulator.text()).toEqual(['H']);
});

it('keeps the text that a short image has not reached', () => {
  expect(afterSerial('"AB" 0F F1 00 00 63 07 56 00 00 00 00 00 00 00').text()).toEqual([' B']);
});

it('refuses a short image on a serial link, where it would swallow what follows', () => {
  expect(() => wire('serial').encode({ ...image, x2: 9 })).toThrow(/takes 10 bytes/);
});
