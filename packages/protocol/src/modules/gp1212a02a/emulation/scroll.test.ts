import { describe, expect, it } from 'vitest';
import { block, sent } from '../../../../../../test-support/gp1212a02a.ts';

/** At dot 2,8, 10 dots wide and two bytes high. */
const BOX = '1B 5D 53 11 00 0A 02';
/** Two lit columns, so a pass is 12 dots. */
const FROM_DATA = `${BOX} 1B 4A 31 00 08 31 03 00 FF FF FF 1B 5D 44 00 08 02 00`;

describe('the scroll box', () => {
  it.each([
    ['30', 20],
    ['31', 40],
    ['32', 60],
  ])('4-4-6 at speed %sH moves a dot in %i ms, from right to left', (speed, ms) => {
    const rig = sent(FROM_DATA, `1B 5D 3E 31 01 ${speed} 00`);
    const seen = [ms - 1, 1, 4 * ms, 6 * ms, ms].map((wait) => rig.wait(wait).lit());
    expect(seen).toEqual(['dark', '11,8 1x8', '7,8 2x8', '2,8 1x8', 'dark']);
    expect(rig.emulator.animating).toBe(false);
  });

  it('4-4-6 makes Pn passes, with the blank time between them', () => {
    const rig = sent(FROM_DATA, '1B 5D 3E 31 02 30 05');
    expect([rig.wait(759).lit(), rig.wait(1).lit()]).toEqual(['dark', '11,8 1x8']);
    expect([rig.wait(740).lit(), rig.emulator.animating]).toEqual(['dark', false]);
  });

  it('4-4-7 is endless with Pn = 00H, until it is stopped', () => {
    const rig = sent(FROM_DATA, '1B 5D 3E 31 00 30 00').wait(1000 * 240 + 100);
    expect(rig.lit()).toBe('7,8 2x8');
    expect([rig.send('1B 5D 3D 58').wait(60).lit(), rig.emulator.animating]).toEqual(['7,8 2x8', false]);
  });

  it('4-1-1 is stopped by clear display', () => {
    expect(sent(FROM_DATA, '1B 5D 3E 31 00 30 00', '1B 4A 43 44').wait(100).lit()).toBe('dark');
  });

  it('3-2-2 is not overwritten while it runs', () => {
    const rig = sent(FROM_DATA, '1B 5D 3E 31 00 30 00').wait(100);
    expect(rig.send('1B 4A 30 11 00 30 01 00 FF').lit()).toBe('7,8 2x8');
  });

  it('4-4-5 reads flash in columns of YS bytes', () => {
    const rig = sent(BOX, '1B 6A 53 33 07 00 00 01 02 03 04 05 06', '1B 5D 46 33 01 00 03 02 00');
    rig.send('1B 5D 3E 31 01 30 00').wait(200);
    expect(rig.read('window', 0x11, 11)).toBe('01 02 00 00 00 00 00 00 04 05 00');
  });

  it('4-4-3 moves its text lines together, untouched by character modify', () => {
    const rig = sent(block('30', '23', 6), '1B 4A 6D 31 32', BOX, '1B 5D 42 30 02');
    rig.send("1B 5D 43 01 01 '#'", "1B 5D 43 02 02 ' #'", '1B 5D 3E 30 01 30 00');
    expect([80, 120, 120].map((ms) => rig.wait(ms).lit())).toEqual(['8,8 4x8', '2,8 10x16', '2,16 6x8']);
  });

  it('4-4-3 takes ANK and Shift-JIS on one line', () => {
    expect(sent(BOX, '1B 5D 42 31 01', '1B 5D 43 01 04 41 95 5C B1', '1B 5D 3E 30 00 30 00').text()).toEqual([
      'A表ｱ',
    ]);
  });

  it('4-4-1 must be set first', () => {
    const rig = sent('1B 5D 44 00 00 02 00', '1B 5D 3E 31 00 30 00');
    expect(rig.emulator.animating).toBe(false);
    expect(rig.warnings()).toMatch(/no scroll box/);
  });
});
