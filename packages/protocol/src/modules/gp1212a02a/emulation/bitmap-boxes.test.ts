import { describe, expect, it } from 'vitest';
import { repeat, sent } from '../../../../../../test-support/gp1212a02a.ts';

/** Box 1 at dot 2,8, two dots wide and two bytes high, selected. */
const inBox = (...sources) => sent('1B 5C 42 31 11 00 02 02', '1B 5C 48 31', ...sources);
const columns = (rig) => [rig.read('window', 0x11, 2), rig.read('window', 0x19, 2)];
const FILL = '1B 5C 5D 04 00 FF FF FF FF';

describe('BMP boxes', () => {
  it('4-3-2 take nothing unless selected', () => {
    const rig = inBox('1B 5C 48 30', FILL);
    expect(rig.lit()).toBe('dark');
    expect(rig.warnings()).toMatch(/no BMP box is selected/);
  });

  it('4-3-3 are three, and each is cleared alone', () => {
    const rig = inBox(FILL, '1B 5C 42 32 00 01 02 02', '1B 5C 42 33 00 02 02 02');
    expect(rig.send('1B 5C 48 32', FILL, '1B 5C 48 33', FILL).lit()).toBe('2,0 64x24');
    expect(rig.send('1B 5C 32 4A').lit()).toBe('2,0 32x24');
  });

  it('4-3-4 reverse until the selection is removed', () => {
    const write = '1B 5C 5D 04 00 0F 00 FF 01';
    const rig = inBox('1B 5C 4D 31', write);
    expect(columns(rig)).toEqual(['F0 FF', '00 FE']);
    expect(columns(rig.send('1B 5C 48 30', '1B 5C 48 31', write))).toEqual(['0F 00', 'FF 01']);
  });

  it('4-3-4 blink until the display is cleared', () => {
    const rig = inBox('1B 5C 4D 32', FILL);
    expect([rig.lit(), rig.wait(250).lit(), rig.emulator.animating]).toEqual(['2,8 2x16', 'dark', true]);
    expect(rig.send('1B 4A 43 44').emulator.animating).toBe(false);
  });

  it('4-3-5 the example: a box of 8x2 bytes at 0011H takes data memory from 0215H, once', () => {
    const rig = sent(`1B 4A 31 00 02 30 80 00 ${repeat('FF', 128)}`, '1B 4A 31 15 02 30 02 00 A1 A2');
    rig.send('1B 4A 31 4D 02 30 02 00 B1 B2', '1B 5C 42 31 11 00 08 02', '1B 5C 48 31', '1B 5C 44 15 02');
    expect([rig.read('window', 0x11, 2), rig.read('window', 0x49, 2)]).toEqual(['A1 A2', 'B1 B2']);
    expect(rig.lit()).toBe('2,8 8x16');
    expect(rig.send('1B 4A 31 15 02 30 01 00 00').read('window', 0x11)).toBe('A1');
  });

  it('4-3-6 the example: from 0001H with YS = 4, three bytes high, takes 1-3 and 5-7', () => {
    const rig = sent(
      '1B 6A 53 31 09 00 00 01 02 03 04 05 06 07 08',
      '1B 5C 42 31 00 00 02 03',
      '1B 5C 48 31',
    );
    expect(rig.send('1B 5C 46 31 01 00 04').read('window', 0, 12)).toBe(
      '01 02 03 00 00 00 00 00 05 06 07 00',
    );
  });

  it('4-3-7 fill column after column, and overwrite the final address with the excess', () => {
    expect(columns(inBox(FILL, '1B 5C 5D 03 00 01 02 03'))).toEqual(['01 02', '03 FF']);
    expect(columns(inBox('1B 5C 5D 06 00 01 02 03 04 05 06'))).toEqual(['01 02', '03 06']);
  });
});
