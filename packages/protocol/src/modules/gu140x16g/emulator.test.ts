import { describe, expect, it } from 'vitest';
import { afterSerial, corner } from '../../../../../test-support/gu140x16g.ts';
import { toHex } from '../../bytes.ts';

const replies = (stream) => toHex(afterSerial(stream).takeReplies());
function litColumns(emulator) {
  const rows = corner(emulator, 140, 16);
  return [...Array(140).keys()].filter((x) => rows.some((row) => row[x] === '#'));
}

describe('LCD-compatible mode', () => {
  it('writes the lines at 80H and C0H, twenty characters each', () => {
    expect(afterSerial('"ABCDEFGHIJKLMNOPQRSTU" 0F C2 "two"').text()).toEqual([
      'ABCDEFGHIJKLMNOPQRST',
      '  two',
    ]);
  });

  it('reads data and the cursor position, which runs from one line into the other', () => {
    expect(replies('"AB" FF 0F 80 FE FE FF')).toBe('02 41 42 02');
    expect(replies('0F A7 "A" FF 0F 10 FF 0F E7 0F 14 FF')).toBe('40 27 00');
  });

  it('decrements, until a clear restores incrementing', () => {
    expect(afterSerial('0F 04 0F 82 "AB"').text()).toEqual([' BA']);
    expect(afterSerial('0F 04 "x" 0F 01 "AB"').text()).toEqual(['AB']);
  });

  it('shifts the display, but not the address, until cursor home', () => {
    expect(afterSerial('"ABC" 0F 18').text()[0]).toBe('BC');
    expect(afterSerial('"ABC" 0F 1C').text()[0]).toBe(' ABC');
    expect(afterSerial('"ABC" 0F 18 0F 02').text()[0]).toBe('ABC');
    expect(afterSerial('0F 84 0F 07 "AB"').text()[0]).toBe('  AB');
    expect(replies('"ABC" 0F 18 FF')).toBe('03');
  });

  it('shows a user character at both its codes, and follows its changes', () => {
    const emulator = afterSerial('01 09 0F 48 11 2F');
    expect(corner(emulator, 12, 3)).toEqual(['#...#..#...#', '.####...####', '............']);
    expect(emulator.showsStandIns).toBe(false);
  });

  it('flashes a block cursor, but not when disabled or in graphics mode', () => {
    const later = (stream) => {
      const emulator = afterSerial(stream);
      emulator.advanceTo(600);
      return corner(emulator, 6, 1)[0];
    };
    expect(['0F 0D', '0F 0C', '0F 0D 0F F2 42', '0F F2 42 0F 80'].map(later)).toEqual([
      '#####.',
      '......',
      '......',
      '#####.',
    ]);
  });

  it('takes a luminance only straight after an interface selection', () => {
    const streams = [
      '0F 30 00',
      '0F 30 01',
      '0F 20 02',
      '0F 38 03',
      '0F 30 0F 80 03',
      '0F 30 01 03',
      '0F 08',
    ];
    expect(streams.map((stream) => afterSerial(stream).brightness)).toEqual([1, 0.75, 0.5, 0.25, 1, 0.75, 0]);
  });

  it('keeps nothing over a power cycle', () => {
    const emulator = afterSerial('0F 30 03 "A"');
    emulator.powerCycle();
    expect([emulator.brightness, emulator.text(), litColumns(emulator)]).toEqual([1, [], []]);
  });
});

describe('graphics mode', () => {
  it.each([
    ['42', 7, [0, 6]],
    ['43', 15, [1, 14]],
    ['41', 7, [2, 6]],
  ])('stands font %sH above the cursor', (font, y, rows) => {
    const lit = corner(afterSerial(`0F F2 ${font} 0F F0 00 ${toHex([y])} "H"`), 1, 16).join('');
    expect([lit.indexOf('#'), lit.lastIndexOf('#')]).toEqual(rows);
  });

  it.each([
    ['42', '31', '#...#.#...#.'],
    ['42', '32', '#...#..#...#'],
    ['43', '31', '##......##.#'],
    ['43', '32', '##......##..'],
  ])('advances font %sH with spacing %sH', (font, spacing, row) => {
    expect(corner(afterSerial(`0F F2 ${font} 0F F2 ${spacing} 0F F0 00 01 "HH"`), 12, 1)).toEqual([row]);
  });

  it('has katakana or European characters above 80H', () => {
    expect(afterSerial('0F F2 42 C4 0F F2 62 C4').text()).toEqual(['ﾄÄ']);
  });

  it('keeps text out of DD RAM, until an LCD command', () => {
    expect(replies('0F F0 00 07 "A" 0F 80 FE "B" 0F 81 FE')).toBe('20 42');
  });

  it('neither wraps text nor writes user characters', () => {
    const emulator = afterSerial('0F 40 1F 0F F0 00 07 00 0F F0 8A 07 "HH"');
    expect(litColumns(emulator)).toEqual([138, 139]);
    expect(emulator.takeWarnings()).toHaveLength(2);
  });

  it.each([
    ['46', ['.....', '.###.', '.###.', '.###.']],
    ['4F', ['.....', '.###.', '.#.#.', '.###.']],
    ['4F 0F F1 00 01 03 02 49', ['.....', '#....', '#.#..', '.###.']],
    ['46 0F F1 01 01 03 03 6F', ['.....', '.....', '..#..', '.....']],
    ['46 0F F1 02 02 03 03 43', ['.....', '.###.', '.#...', '.#...']],
  ])('draws the area command %s', (rest, rows) => {
    expect(corner(afterSerial(`0F F1 01 01 03 03 ${rest}`), 5, 4)).toEqual(rows);
  });

  it.each([
    ['H', '80 7F 40 FF'],
    ['h', '80 40 7F FF'],
  ])('masks horizontal bytes in order %s', (order, data) => {
    expect(corner(afterSerial(`0F F1 00 00 08 01 "${order}" ${data}`), 10, 2)).toEqual([
      '#.........',
      '.#......#.',
    ]);
  });

  it.each([
    ['V', '80 40 7F FF'],
    ['v', '80 7F 40 FF'],
  ])('masks vertical bytes in order %s', (order, data) => {
    const shown = corner(afterSerial(`0F F1 00 00 01 08 "${order}" ${data}`), 2, 10);
    expect(shown).toEqual(['#.', '.#', ...Array(6).fill('..'), '.#', '..']);
  });
});
