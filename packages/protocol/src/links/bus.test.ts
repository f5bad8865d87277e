import { expect, it } from 'vitest';
import { decodeAll } from '../../../../test-support/module-properties.ts';
import { toHex } from '../bytes.ts';
import { vfm204 } from '../modules/vfm204/index.ts';
import { getWire } from '../registry.ts';
import { cycleBytes, cycleOf, cycleSyntax, READ, RS } from './bus.ts';

it('starts each cycle with five high bits, R/W, RS and a low bit', () => {
  expect(toHex(cycleBytes([0x01, RS | 0x41, READ, READ | RS]))).toBe('F8 01 FA 41 FC 00 FE 00');
});

it('takes no data from the host in a read, and no other start byte', () => {
  expect(cycleOf(0xfe, 0x55)).toBe(READ | RS);
  expect([0xf9, 0xf0, 0x78, 0x00].map((start) => cycleOf(start, 0))).toEqual(Array(4).fill(undefined));
});

it.each([
  ['bus', 'F8 38'],
  ['bus4', 'F8 28'],
])('states the width of %s in a function set', (id, bytes) => {
  expect(
    toHex(getWire(vfm204, id).encode({ name: 'setFunction', busWidth: 8, lines: 2, percent: 100 })),
  ).toBe(bytes);
});

it('passes over what is no start byte, and counts offsets in bytes', () => {
  expect(
    decodeAll(getWire(vfm204, 'bus'), [Uint8Array.of(0x41, 0xfa, 0xf8, 0xf8, 0x01, 0xfa)]),
  ).toMatchObject([
    { offset: 0, length: 3, command: { name: 'writeData', data: 0xf8 } },
    { offset: 3, length: 2, command: { name: 'clearDisplay' } },
    { offset: 5, length: 1, skip: { reason: 'cutOff' } },
  ]);
});

it('puts the control lines in words', () => {
  expect(['80+address', '100+code', '200', '300'].map(cycleSyntax)).toEqual([
    '80+address',
    'data 00+code',
    'read',
    'read data',
  ]);
});
