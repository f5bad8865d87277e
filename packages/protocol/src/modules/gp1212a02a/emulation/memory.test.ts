import { describe, expect, it } from 'vitest';
import { sent } from '../../../../../../test-support/gp1212a02a.ts';

describe('4-1-5 bitmap writes', () => {
  it.each([
    ['00 00', '80', '0,0 1x1'],
    ['00 00', '01', '0,7 1x1'],
    ['11 00', 'C0', '2,8 1x2'],
    ['FF 07', '01', '255,63 1x1'],
  ])('address %s with data %s lights %s', (address, byte, area) => {
    expect(sent(`1B 4A 30 ${address} 30 01 00 ${byte}`).lit()).toBe(area);
  });

  it('runs on into the next column in the Y direction', () => {
    expect(sent('1B 4A 30 07 00 30 02 00 11 22').read('window', 6, 4)).toBe('00 11 22 00');
  });

  it('adds 8 in the X direction, and overwrites the last address with what remains', () => {
    const rig = sent('1B 4A 30 F1 07 31 04 00 11 22 33 44');
    expect(rig.read('window', 0x7f1, 10)).toBe('11 00 00 00 00 00 00 00 44 00');
    expect(rig.warnings()).toMatch(/2 bytes past/);
  });

  it('replaces what was there', () => {
    expect(sent('1B 4A 30 00 00 30 01 00 F0', '1B 4A 30 00 00 30 01 00 0F').lit()).toBe('0,4 1x4');
  });

  it('keeps ten screens of data memory off the glass', () => {
    const rig = sent('1B 4A 31 FF 4F 30 01 00 AA', '1B 4A 31 00 00 30 01 00 FF');
    expect([rig.read('data', 0x4ffe, 3), rig.lit()]).toEqual(['00 AA', 'dark']);
  });
});

describe('flash', () => {
  it('4-5-1 rewrites a whole sector, and warns if it was not deleted', () => {
    const rig = sent('1B 6A 53 31 03 00 01 02 03');
    expect(rig.warnings()).toBe('');
    expect(rig.send('1B 6A 53 31 01 00 F0').read('sector1', 0, 3)).toBe('F0 FF FF');
    expect(rig.warnings()).toMatch(/without being erased/);
  });

  it('4-5-2 deletes one sector of four', () => {
    const sectors = [1, 2, 3, 4];
    const rig = sent(...sectors.map((n) => `1B 6A 53 3${n} 01 00 0${n}`), '1B 6A 41 33');
    expect(sectors.map((n) => rig.read(`sector${n}`, 0))).toEqual(['01', '02', 'FF', '04']);
  });

  it('4-5-3 copies columns of YS bytes into columns of 8', () => {
    const rig = sent('1B 6A 53 32 08 00 A0 A1 A2 A3 A4 A5 A6 A7', '1B 6A 55 01 08 02 03 32 01 00 04');
    expect(rig.read('data', 0x800, 18)).toBe('00 A1 A2 A3 00 00 00 00 00 A5 A6 A7 00 00 00 00 00 00');
  });
});
