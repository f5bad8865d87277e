import { describe, expect, it } from 'vitest';
import { decodeAll } from '../../../../../test-support/module-properties.ts';
import { toHex } from '../../bytes.ts';
import { VfdError } from '../../errors.ts';
import { readHexText } from '../../links/hex-text.ts';
import { serialWire } from './codec.ts';
import { tgp1118ba4 } from './index.ts';

const decode = (hex) => decodeAll(serialWire, [readHexText(hex)]).map(({ command, skip }) => command ?? skip);
const control = {
  name: 'setControl',
  hostBuffer: 0,
  shownBuffer: 0,
  page: 0,
  grayscale: false,
  decrement: false,
};
const characters = { name: 'setCharacterMode', size: '5x7', luminance: 25, kerning: true };
const shift = (rows, count, direction = 'left') => ({
  name: 'writeWithShift',
  direction,
  rows,
  data: new Uint8Array(count),
});

it.each([
  ['00', { name: 'reset' }],
  ['01 3F', { name: 'setLuminance', level: 63 }],
  ['02 7F', { name: 'setColumn', column: 127 }],
  ['03 07', { name: 'setRow', row: 7 }],
  ['04 01', { ...control, hostBuffer: 1 }],
  ['04 02', { ...control, shownBuffer: 1 }],
  ['04 04', { ...control, page: 1 }],
  ['04 08', { ...control, page: 2 }],
  ['04 10', { ...control, grayscale: true }],
  ['04 20', { ...control, decrement: true }],
  ['05 A5', { name: 'writeByte', data: 0xa5 }],
  ['07 00 81 00 00', shift(0x81, 2)],
  ['07 01 00', shift(0, 0, 'right')],
  ...['overwrite', 'and', 'or', 'xor', 'not', 'nand', 'nor', 'xnor'].map((mode, bits) => [
    `08 0${bits}`,
    { name: 'setWriteMode', mode },
  ]),
  ['09 00', characters],
  ['09 01', { ...characters, size: '10x14' }],
  ['09 02', { ...characters, luminance: 50 }],
  ['09 04', { ...characters, luminance: 75 }],
  ['09 06', { ...characters, luminance: 100 }],
  ['09 08', { ...characters, kerning: false }],
  ['0A', { name: 'invertScreen' }],
  ['0B', { name: 'reserved', code: 0x0b }],
  ['0F', { name: 'reserved', code: 0x0f }],
  ['10', { name: 'character', code: 0x10 }],
  ['FF', { name: 'character', code: 0xff }],
])('%s is %o', (hex, command) => {
  expect(toHex(serialWire.encode(command))).toBe(hex);
  expect(decode(hex)).toEqual([command]);
});

it.each([
  ['01 C1', '01 01'],
  ['02 81', '02 01'],
  ['03 F9', '03 01'],
  ['04 C1', '04 01'],
  ['07 FD 00', '07 01 00'],
  ['08 F9', '08 01'],
  ['09 F1', '09 01'],
])('reads %s as %s, without the ignored bits', (noisy, clean) => {
  expect(decode(noisy)).toEqual(decode(clean));
});

describe('5.8', () => {
  it('takes four bytes a row in grayscale, until a reset', () => {
    const found = decode('04 10 07 00 01 01 02 03 04 00 07 00 01 41 42');
    expect(found.map(({ data, name }) => data?.length ?? name)).toEqual([
      'setControl',
      4,
      'reset',
      1,
      'character',
    ]);
  });

  it('reports the direction bit that is marked TBD', () => {
    expect(decode('07 02 01 41 0A')).toMatchObject([
      { message: expect.stringContaining('TBD') },
      { name: 'invertScreen' },
    ]);
  });

  it('refuses data that fits neither mode', () => {
    expect(() => serialWire.encode(shift(0x03, 3))).toThrow(VfdError);
  });
});

it.each([
  [{ name: 'reset' }, 27],
  [shift(0x03, 2), 2 * 0.85],
  [shift(0xff, 32), 8 * 3.2],
  [{ name: 'invertScreen' }, 25],
  [{ name: 'character', code: 0x41 }, 2.1],
  [{ name: 'writePage', data: new Uint8Array(1024) }, 0],
])('7.0: a sender waits after command %#', (command, ms) => {
  expect(tgp1118ba4.busyMs(command)).toBeCloseTo(ms);
});
