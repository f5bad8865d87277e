import { describe, expect, it } from 'vitest';
import { decodeAll } from '../../../../test-support/module-properties.ts';
import { toHex } from '../bytes.ts';
import { vfm204 } from '../modules/vfm204/index.ts';
import { getWire } from '../registry.ts';

const data = (byte) => ({ name: 'writeData', data: byte });
const sent = (id, command) => toHex(getWire(vfm204, id).encode(command));
const found = (id, ...bytes) => decodeAll(getWire(vfm204, id), [Uint8Array.from(bytes)]);

describe.each([
  ['los-panel', 'FE 28', '03', [0xfd, 0xfe]],
  ['vdr-lcd', 'FE 28', '03', [0xfe]],
  ['lcdserializer', 'FE 38', '03', [0xfe]],
  ['picanlcd', '11 38', '12 03', []],
])('%s', (id, functionSet, lowData, refused) => {
  it('states its own bus width in a function set', () => {
    for (const busWidth of [4, 8]) {
      expect(sent(id, { name: 'setFunction', busWidth, lines: 2, percent: 100 })).toBe(functionSet);
    }
  });

  it('carries all data as data, but refuses its own prefixes', () => {
    expect(sent(id, data(0x03))).toBe(lowData);
    expect(sent(id, data(0x20))).toBe('20');
    for (let byte = 0; byte <= 0xff; byte++) {
      if (refused.includes(byte)) expect(() => sent(id, data(byte))).toThrow(/cannot carry it as data/);
      else expect(found(id, ...getWire(vfm204, id).encode(data(byte)))[0].command).toEqual(data(byte));
    }
  });

  it('refuses reads', () => {
    expect(() => sent(id, { name: 'readAddress' })).toThrow(/cannot read/);
    expect(() => sent(id, { name: 'readData' })).toThrow(/cannot read/);
  });
});

it('keeps a backlight level from the module, also at the end of a stream', () => {
  expect(found('los-panel', 0xfd, 0xfe, 0x41, 0xfd, 0x00)).toEqual([
    { offset: 0, length: 3, command: data(0x41) },
  ]);
});

it('reports a stream that ends after a prefix', () => {
  expect(found('vdr-lcd', 0x41, 0xfe)[1]).toMatchObject({ offset: 1, length: 1, skip: { reason: 'cutOff' } });
});
