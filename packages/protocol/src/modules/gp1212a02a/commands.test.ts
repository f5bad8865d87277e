import { describe, expect, it } from 'vitest';
import { bytesOf, repeat } from '../../../../../test-support/gp1212a02a.ts';
import { toHex } from '../../bytes.ts';
import { gp1212a02a } from './index.ts';

const [serial] = gp1212a02a.wires;
const data = bytesOf('AA 55');

// prettier-ignore
const DATASHEET = [
  ['4-1-1', '1B 4A 43 44', 'clearDisplay'],
  ...[0, 32, 45, 54, 79, 100].map((percent, n) => ['4-1-2', `1B 4A 44 3${n}`, 'setDimming', { percent }]),
  ['4-1-3', '1B 4A 52 53', 'reset'],
  ['4-1-4', '1B 4A 42 30', 'setPower', { on: false }],
  ['4-1-4', '1B 4A 42 31', 'setPower', { on: true }],
  ['4-1-5', '1B 4A 30 FE 07 30 02 00 AA 55', 'writeBitmap', { memory: 'window', address: 0x7fe, direction: 'y', data }],
  ['4-1-5', '1B 4A 31 FF 4F 31 02 00 AA 55', 'writeBitmap', { memory: 'data', address: 0x4fff, direction: 'x', data }],
  ['4-1-6', '1B 4A 57 30 FF 07', 'setCharacterAddress', { memory: 'window', address: 0x7ff }],
  ['4-1-6', '1B 4A 57 31 FF 4F', 'setCharacterAddress', { memory: 'data', address: 0x4fff }],
  ...['6x8', '8x16', '12x24', '16x32'].map((font, n) => ['4-1-7', `1B 4A 46 3${n}`, 'selectFont', { font }]),
  ['4-1-8', '41', 'character', { code: 0x41 }],
  ['4-1-8', 'B1', 'character', { code: 0xb1 }],
  ['4-1-8', '95 5C', 'character', { code: 0x955c }],
  ['4-1-9', '1B 4A 6D 31 30', 'setCharacterStyle', { reverse: true, size: 'normal' }],
  ['4-1-9', '1B 4A 6D 30 31', 'setCharacterStyle', { reverse: false, size: 'wide' }],
  ['4-1-9', '1B 4A 6D 30 32', 'setCharacterStyle', { reverse: false, size: 'double' }],
  ['4-1-10', '1B 6B 53 00 0C 22', 'setClock', { day: 'sunday', hour: 12, minute: 34 }],
  ['4-1-10', '1B 6B 53 06 17 3B', 'setClock', { day: 'saturday', hour: 23, minute: 59 }],
  ['4-1-11', '1B 6B 55 00 02 01 30', 'showClock', { format: '24h', address: 0x102, font: '6x8' }],
  ['4-1-11', '1B 6B 55 01 00 00 31', 'showClock', { format: '24h-day', address: 0, font: '8x16' }],
  ['4-1-11', '1B 6B 55 10 00 00 32', 'showClock', { format: '12h', address: 0, font: '12x24' }],
  ['4-1-11', '1B 6B 55 11 00 00 33', 'showClock', { format: '12h-day', address: 0, font: '16x32' }],
  ['4-1-12', '1B 6B 3D 58', 'hideClock'],

  ['4-2-1', '1B 5B 54 31 00 00 30 31 20 04', 'defineTextBox', { box: 1, address: 0, shift: 'none', font: '8x16', columns: 32, lines: 4 }],
  ['4-2-1', '1B 5B 54 32 02 01 31 32 14 01', 'defineTextBox', { box: 2, address: 0x102, shift: 'down', font: '12x24', columns: 20, lines: 1 }],
  ['4-2-1', '1B 5B 54 33 00 06 32 30 0A 08', 'defineTextBox', { box: 3, address: 0x600, shift: 'up', font: '6x8', columns: 10, lines: 8 }],
  ...[0, 1, 2, 3].map((box) => ['4-2-2', `1B 5B 48 3${box}`, 'selectTextBox', { box }]),
  ['4-2-3', '1B 5B 4D 30 31', 'setTextBoxStyle', { style: 'normal', size: 'wide' }],
  ['4-2-3', '1B 5B 4D 32 30', 'setTextBoxStyle', { style: 'blink', size: 'normal' }],
  ['4-2-4', '1B 5B 32 4A', 'clearTextBox'],
  ['4-2-5', '08', 'backspace'],
  ['4-2-6', '0A', 'lineFeed'],
  ['4-2-7', '0D', 'carriageReturn'],
  ['4-2-8', '1B 5B 30 4B', 'deleteToEndOfLine'],
  ['4-2-9', '1B 5B 31 3B 31 30 48', 'setCursor', { line: 1, column: 10 }],
  ['4-2-9', '1B 5B 32 3B 35 48', 'setCursor', { line: 2, column: 5 }],
  ['4-2-9', '1B 5B 48 27', 'cursorHome'],

  ['4-3-1', '1B 5C 42 31 11 00 08 02', 'defineBitmapBox', { box: 1, address: 0x11, width: 8, rows: 2 }],
  ['4-3-1', '1B 5C 42 33 00 00 00 08', 'defineBitmapBox', { box: 3, address: 0, width: 256, rows: 8 }],
  ...[0, 1, 2, 3].map((box) => ['4-3-2', `1B 5C 48 3${box}`, 'selectBitmapBox', { box }]),
  ['4-3-3', '1B 5C 32 4A', 'clearBitmapBox'],
  ...['normal', 'reverse', 'blink'].map((style, n) => ['4-3-4', `1B 5C 4D 3${n}`, 'setBitmapBoxStyle', { style }]),
  ['4-3-5', '1B 5C 44 15 02', 'copyDataToBox', { address: 0x215 }],
  ['4-3-6', '1B 5C 46 32 01 FF 04', 'copyFlashToBox', { sector: 2, address: 0xff01, imageRows: 4 }],
  ['4-3-7', '1B 5C 5D 02 00 AA 55', 'writeBitmapBox', { data }],

  ['4-4-1', '1B 5D 53 06 01 00 02', 'defineScrollBox', { address: 0x106, width: 256, rows: 2 }],
  ['4-4-2', '1B 5D 42 31 04', 'setTextScroll', { font: '8x16', lines: 4 }],
  ['4-4-3', '1B 5D 43 08 02 AA 55', 'setScrollLine', { line: 8, data }],
  ['4-4-4', '1B 5D 44 FF 4F 00 0A', 'setDataScroll', { address: 0x4fff, width: 2560 }],
  ['4-4-5', '1B 5D 46 34 02 01 08 00 20', 'setFlashScroll', { sector: 4, address: 0x102, imageRows: 8, width: 8192 }],
  ['4-4-6', '1B 5D 3E 30 00 30 FF', 'startScroll', { content: 'text', passes: 0, msPerDot: 20, blankTenths: 255 }],
  ['4-4-6', '1B 5D 3E 31 FF 32 00', 'startScroll', { content: 'bitmap', passes: 255, msPerDot: 60, blankTenths: 0 }],
  ['4-4-7', '1B 5D 3D 58', 'stopScroll'],

  ['4-5-1', '1B 6A 53 31 02 00 AA 55', 'writeFlash', { sector: 1, data }],
  ['4-5-2', '1B 6A 41 34', 'eraseFlash', { sector: 4 }],
  ['4-5-3', '1B 6A 55 02 01 00 03 32 06 05 04', 'copyFlashToData', { address: 0x102, width: 256, rows: 3, sector: 2, flashAddress: 0x506, imageRows: 4 }],
  ...[
    ['30 41', '6x8', 0x41, 6], ['31 41', '8x16', 0x41, 16], ['32 41', '12x24', 0x41, 36], ['33 41', '16x32', 0x41, 64],
    ['34 A0 82', '16x16', 0x82a0, 32], ['35 A0 82', '24x24', 0x82a0, 72], ['36 A0 82', '32x32', 0x82a0, 128],
  ].map(([head, size, code, count]) => ['4-5-4', `1B 6A 47 ${head} ${repeat('1B', count)}`, 'defineUserGlyph', { size, code, data: new Uint8Array(count).fill(0x1b) }]),
  ...['store', 'transfer', 'delete'].map((action, n) => ['4-5-5', `1B 6A 45 3${n}`, 'controlUserFonts', { action }]),
  ['4-5-6', '1B 6A 6D 30 02 00 AA 55', 'defineMacro', { loopFromReset: false, data }],
  ['4-5-6', '1B 6A 6D 31 02 00 AA 55', 'defineMacro', { loopFromReset: true, data }],
  ...['delete', 'start', 'stop'].map((action, n) => ['4-5-7', `1B 6A 64 3${n}`, 'controlMacro', { action }]),
  ['4-5-8', '1B 6A 77 FF', 'macroWait', { tenths: 255 }],
  ['4-5-9', '1B 6A 49 44', 'requestId'],
  ...[500, 1000, 1500].map((cycleMs, n) => ['4-5-10', `1B 6A 42 3${n}`, 'setBlink', { cycleMs }]),
].map(([section, hex, name, fields]) => ({ section, hex, name, command: { name, ...fields } }));

describe('the commands of section 4', () => {
  it.each(DATASHEET)('$section $name is $hex', ({ hex, command }) => {
    const bytes = bytesOf(hex);
    expect(toHex(serial.encode(command))).toBe(hex);
    expect(serial.createDecoder().push(bytes)).toEqual([{ offset: 0, length: bytes.length, command }]);
  });

  it('are 45, and the table above holds every declaration under its section', () => {
    const listed = (commands) => new Set(commands.map(({ section, name }) => `${section} ${name}`));
    expect(new Set(DATASHEET.map(({ section }) => section)).size).toBe(45);
    expect(listed(gp1212a02a.commands)).toEqual(listed(DATASHEET));
  });

  it('4-5-1 counts a whole sector as 00H 00H', () => {
    const bytes = serial.encode({ name: 'writeFlash', sector: 1, data: new Uint8Array(65536) });
    expect(toHex(bytes.subarray(0, 6))).toBe('1B 6A 53 31 00 00');
    expect(serial.createDecoder().push(bytes)[0].command.data.length).toBe(65536);
  });
});
