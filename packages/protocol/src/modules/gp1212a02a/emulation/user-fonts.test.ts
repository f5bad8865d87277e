import { describe, expect, it } from 'vitest';
import { block, repeat, sent } from '../../../../../../test-support/gp1212a02a.ts';

/** A space is dark in the ROM, so it shows whether its user character is there. */
const SPACE = block('30', '20', 6);
const others = (count, size = '30', bytes = 6) =>
  Array.from({ length: count }, (_, n) => block(size, `B${n.toString(16).toUpperCase()}`, bytes));

describe('user fonts', () => {
  it('4-5-4 are column after column, top byte first, D7 on top', () => {
    expect(sent(`1B 6A 47 31 20 00 00 00 40 ${repeat('00', 12)}`, '1B 4A 46 31', '20').lit()).toBe('1,9 1x1');
  });

  it('4-5-4 hold 16 characters, and the 17th removes the first', () => {
    expect(sent(SPACE, ...others(15), '20').lit()).toBe('0,0 6x8');
    const rig = sent(SPACE, ...others(16), '20');
    expect(rig.lit()).toBe('dark');
    expect(rig.warnings()).toBe('');
  });

  it('4-5-4 count each size apart, and a redefinition not at all', () => {
    const rig = sent(SPACE, ...others(15), ...others(16, '31', 16), '1B 6A 47 30 20 80 00 00 00 00 00', '20');
    expect([rig.lit(), rig.warnings()]).toEqual(['0,0 1x1', '']);
  });

  it('4-5-5 store what is defined at the time', () => {
    expect(sent('1B 6A 45 30', SPACE, '1B 4A 52 53', '1B 6A 45 31', '20').lit()).toBe('dark');
  });

  it('4-5-5 are deleted from both RAM and flash', () => {
    expect(sent(SPACE, '1B 6A 45 30', '1B 6A 45 32', '20', '1B 6A 45 31', '20').lit()).toBe('dark');
  });
});
