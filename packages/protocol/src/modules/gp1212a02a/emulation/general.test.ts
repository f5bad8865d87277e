import { describe, expect, it } from 'vitest';
import { block, sent } from '../../../../../../test-support/gp1212a02a.ts';

const DOT = '1B 4A 30 00 00 30 01 00 80';

describe('general commands', () => {
  it('4-1-1 clears the window, and keeps the write-in position, data memory and user fonts', () => {
    const rig = sent(block('30', '41', 6), '1B 4A 31 00 00 30 01 00 AA', "'A'", '1B 4A 43 44');
    expect(rig.lit()).toBe('dark');
    expect(rig.read('data', 0)).toBe('AA');
    expect(rig.send("'A'").lit()).toBe('6,0 6x8');
  });

  it('4-1-2 starts at 100% and dims in six levels', () => {
    const rig = sent();
    expect(rig.emulator.brightness).toBe(1);
    const levels = [0, 1, 2, 3, 4, 5].map((n) => rig.send(`1B 4A 44 3${n}`).emulator.brightness);
    expect(levels).toEqual([0, 0.32, 0.45, 0.54, 0.79, 1]);
  });

  it('4-1-4 is dark while off, but goes on taking commands', () => {
    const rig = sent('1B 4A 42 30', DOT);
    expect([rig.lit(), rig.emulator.brightness]).toEqual(['dark', 0]);
    expect(rig.wait(10_000).send('1B 4A 42 31').lit()).toBe('0,0 1x1');
    expect(rig.warnings()).toBe('');
    expect(rig.wait(9999).send('1B 4A 42 30').warnings()).toMatch(/within 10 s/);
  });

  it('4-5-9 answers with the ID, once', () => {
    const rig = sent('1B 6A 49 44');
    expect([rig.replies(), rig.replies()]).toEqual(['02 30 30 2E 31 30 03', '']);
  });
});

describe.each([
  ['a reset', (rig) => rig.send('1B 4A 52 53')],
  ['a power cycle', (rig) => rig.powerCycle()],
])('4-1-3 after %s', (_, restart) => {
  it('the display is on, at 100% and empty', () => {
    const rig = restart(sent(DOT, '1B 4A 44 31', '1B 4A 42 30'));
    expect([rig.emulator.brightness, rig.lit()]).toEqual([1, 'dark']);
  });

  it('boxes, font, style and clock are forgotten', () => {
    const rig = restart(sent('1B 5B 48 31', '1B 4A 46 33', '1B 4A 6D 31 32', "'A'", '1B 6B 53 03 0C 22'));
    expect(rig.send(block('30', '41', 6), "'A'", '1B 6B 55 00 04 00 30').lit()).toBe('0,0 6x8');
  });

  it('flash remains, and stored user fonts return only with a transfer', () => {
    const rig = restart(sent('1B 6A 53 32 01 00 5A', block('30', '20', 6), '1B 6A 45 30'));
    expect(rig.read('sector2', 0)).toBe('5A');
    expect(rig.send('20').lit()).toBe('dark');
    expect(rig.send('1B 6A 45 31', '20').lit()).toBe('6,0 6x8');
  });
});
