import { describe, expect, it } from 'vitest';
import { block, repeat, sent } from '../../../../../../test-support/gp1212a02a.ts';

const BLOCK = block('30', '41', 6);

describe('characters', () => {
  it.each([
    ['30', '30', '41', '41', 6, '12x8'],
    ['31', '31', '41', '41', 16, '16x16'],
    ['32', '32', '41', '41', 36, '24x24'],
    ['33', '33', '41', '41', 64, '32x32'],
    ['31', '34', 'A0 82', '82 A0', 32, '32x16'],
    ['32', '35', 'A0 82', '82 A0', 72, '48x24'],
    ['33', '36', 'A0 82', '82 A0', 128, '64x32'],
  ])(
    '4-1-7 font %sH, user size %sH: two hang side by side from the address',
    (font, size, low, code, n, area) => {
      const rig = sent(block(size, low, n), `1B 4A 46 ${font}`, '1B 4A 57 30 11 00', code, code);
      expect(rig.lit()).toBe(`2,8 ${area}`);
      expect(rig.emulator.showsStandIns).toBe(false);
    },
  );

  it.each(['31', '32', '33'])('4-1-8 reads ANK and Shift-JIS in font %sH', (font) => {
    const rig = sent(`1B 4A 46 ${font}`, '41 5C B1 82 A0 95 5C');
    expect(rig.text()).toEqual(['A¥ｱあ表']);
    expect(rig.emulator.showsStandIns).toBe(true);
  });

  it('4-1-8 has only ANK in 6x8', () => {
    const rig = sent('41 82 A0 B1');
    expect(rig.text()).toEqual(['Aｱ']);
    expect(rig.warnings()).toMatch(/no two-byte/);
  });

  it('4-1-8 overwrites the character at the right end', () => {
    expect(sent('1B 4A 46 33', "'0123456789ABCDEFGH'").text()).toEqual(['0123456789ABCDEH']);
  });

  it('4-1-8 cuts a character off at the edges', () => {
    expect(sent(block('31', '41', 16), '1B 4A 46 31', '1B 4A 57 30 EF 07', '41').lit()).toBe('253,56 3x8');
  });

  it('4-1-6 writes into data memory', () => {
    const rig = sent(BLOCK, '1B 4A 57 31 00 08', '41');
    expect([rig.read('data', 0x828, 9), rig.lit()]).toEqual([`FF ${repeat('00', 8)}`, 'dark']);
  });

  it('4-1-9 reverses and magnifies', () => {
    const DOT_AT_1_5 = '1B 6A 47 30 41 00 04 00 00 00 00';
    expect(sent(DOT_AT_1_5, '1B 4A 6D 31 30', '41').read('window', 0, 9)).toBe(`FF ${repeat('00', 7)} FB`);
    expect(sent(DOT_AT_1_5, '1B 4A 6D 30 31', '41 41').lit()).toBe('2,5 14x1');
    expect(sent(DOT_AT_1_5, '1B 4A 6D 30 32', '41').lit()).toBe('2,10 2x2');
  });
});
