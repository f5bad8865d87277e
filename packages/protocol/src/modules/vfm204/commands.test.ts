import { expect, it } from 'vitest';
import { commandSet } from './codec.ts';

/** RS, R/W and DB7 to DB0, as the table in 7.5 has them, with each x as 0 and as 1. */
function cycles(row) {
  if (row.includes('x')) return ['0', '1'].flatMap((bit) => cycles(row.replace('x', bit)));
  const [rs, rw, byte] = row.split(' ').map((bits) => parseInt(bits, 2));
  return [(rw << 9) | (rs << 8) | byte];
}

it.each([
  ['0 0 00000001', { name: 'clearDisplay' }],
  ['0 0 0000001x', { name: 'cursorHome' }],
  ['0 0 00000110', { name: 'setEntryMode', direction: 'increment', shift: false }],
  ['0 0 00000101', { name: 'setEntryMode', direction: 'decrement', shift: true }],
  ['0 0 00001100', { name: 'controlDisplay', display: true, cursor: false, blink: false }],
  ['0 0 00001010', { name: 'controlDisplay', display: false, cursor: true, blink: false }],
  ['0 0 00001001', { name: 'controlDisplay', display: false, cursor: false, blink: true }],
  ['0 0 000101xx', { name: 'shift', target: 'cursor', direction: 'right' }],
  ['0 0 000110xx', { name: 'shift', target: 'display', direction: 'left' }],
  ['0 0 00111x00', { name: 'setFunction', busWidth: 8, lines: 2, percent: 100 }],
  ['0 0 00101x01', { name: 'setFunction', busWidth: 4, lines: 2, percent: 75 }],
  ['0 0 00110x10', { name: 'setFunction', busWidth: 8, lines: 1, percent: 50 }],
  ['0 0 00100x11', { name: 'setFunction', busWidth: 4, lines: 1, percent: 25 }],
  ['0 0 01111000', { name: 'setCgRamAddress', address: 0x38 }],
  ['0 0 11010100', { name: 'setDdRamAddress', address: 0x54 }],
  ['0 1 00000000', { name: 'readAddress' }],
  ['1 0 01000001', { name: 'writeData', data: 0x41 }],
  ['1 1 00000000', { name: 'readData' }],
])('7.5: %s', (row, command) => {
  expect(commandSet.encode(command)).toEqual([cycles(row)[0]]);
  const found = commandSet.createDecoder().push(cycles(row));
  expect(found.map((decoded) => decoded.command)).toEqual(cycles(row).map(() => command));
});

it('knows every instruction but 00H', () => {
  const found = commandSet.createDecoder().push(Array.from({ length: 256 }, (_, byte) => byte));
  expect(found.filter(({ skip }) => skip)).toMatchObject([{ offset: 0, skip: { reason: 'unknown' } }]);
});

it('refuses an address that would make another instruction', () => {
  expect(() => commandSet.encode({ name: 'setCgRamAddress', address: 0x40 })).toThrow(/0 to 63/);
});
