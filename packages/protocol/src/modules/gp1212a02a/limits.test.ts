import { describe, expect, it } from 'vitest';
import { VfdError } from '../../errors.ts';
import { gp1212a02a } from './index.ts';

const [serial] = gp1212a02a.wires;
const bytes = (length) => new Uint8Array(length);

/** `field` is accepted at `last`, and refused by name one step further. */
function expectLimit(command, field, last, step = 1) {
  const encode = (value) => () =>
    serial.encode({ ...command, [field]: field === 'data' ? bytes(value) : value });
  expect(encode(last)).not.toThrow();
  expect(encode(last + step)).toThrow(VfdError);
  expect(encode(last + step)).toThrow(field);
}

describe('definable areas', () => {
  it.each([
    ['window', 'x', 0x07ff, 0x0100],
    ['window', 'y', 0x07ff, 0x0800],
    ['data', 'x', 0x4fff, 0x0a00],
    ['data', 'y', 0x4fff, 0x5000],
  ])('4-1-5 and 4-1-6: %s memory in direction %s', (memory, direction, address, count) => {
    const write = { name: 'writeBitmap', memory, direction, address: 0, data: bytes(1) };
    expectLimit(write, 'address', address);
    expectLimit(write, 'data', count);
    expectLimit(write, 'data', 1, -1);
    expectLimit({ name: 'setCharacterAddress', memory }, 'address', address);
  });

  it.each([
    ['6x8', 0x07d7, 0x2a, 8],
    ['8x16', 0x07c6, 0x20, 4],
    ['12x24', 0x07a5, 0x15, 2],
    ['16x32', 0x0784, 0x10, 2],
  ])('4-2-1 and 4-4-2: font %s', (font, address, columns, lines) => {
    const box = { name: 'defineTextBox', box: 1, address: 0, shift: 'none', font, columns: 1, lines: 1 };
    expectLimit(box, 'address', address);
    expectLimit(box, 'columns', columns);
    expectLimit(box, 'lines', lines);
    expectLimit({ name: 'setTextScroll', font }, 'lines', lines);
  });

  it.each([
    ['setClock', { day: 'monday' }, { hour: 23, minute: 59 }],
    ['selectTextBox', {}, { box: 3 }],
    ['defineBitmapBox', {}, { box: 3, address: 0x7ff, width: 256, rows: 8 }],
    ['copyDataToBox', {}, { address: 0x4fff }],
    ['copyFlashToBox', {}, { sector: 4, address: 0xffff, imageRows: 8 }],
    ['defineScrollBox', {}, { address: 0x7ff, width: 256, rows: 8 }],
    ['setScrollLine', { data: bytes(1) }, { line: 8, data: 0x64 }],
    ['setDataScroll', {}, { address: 0x4fff, width: 0x0a00 }],
    ['setFlashScroll', {}, { sector: 4, address: 0xffff, imageRows: 8, width: 0x2000 }],
    ['startScroll', { content: 'text', msPerDot: 40 }, { passes: 0xff, blankTenths: 0xff }],
    ['writeFlash', { data: bytes(1) }, { sector: 4, data: 0x10000 }],
    [
      'copyFlashToData',
      { sector: 1, imageRows: 1 },
      { address: 0x4fff, width: 256, rows: 8, flashAddress: 0xffff },
    ],
    ['defineMacro', { loopFromReset: false, data: bytes(1) }, { data: 0xffff }],
    ['macroWait', {}, { tenths: 0xff }],
  ])('%s', (name, others, limits) => {
    for (const [field, last] of Object.entries(limits))
      expectLimit({ name, ...limits, ...others }, field, last);
  });

  it.each([
    [{ name: 'dance' }, /no command "dance"/],
    [{ name: 'macroWait' }, /tenths is missing/],
    [{ name: 'macroWait', tenths: 1.5 }, /whole number/],
    [{ name: 'macroWait', tenths: '1' }, /whole number/],
    [{ name: 'setDimming', percent: 50 }, /one of 0, 32, 45, 54, 79, 100/],
    [{ name: 'character', code: 0x1b }, /code is 27/],
    [{ name: 'character', code: 0x82 }, /code is 130/],
    [{ name: 'character', code: 0x821b }, /Shift-JIS/],
    [{ name: 'defineUserGlyph', size: '16x16', code: 0x41, data: bytes(32) }, /two-byte/],
    [{ name: 'defineUserGlyph', size: '8x16', code: 0x41, data: bytes(32) }, /takes 16 bytes, not 32/],
  ])('refuses with the cause: %#', (command, cause) => {
    expect(() => serial.encode(command)).toThrow(cause);
  });
});
