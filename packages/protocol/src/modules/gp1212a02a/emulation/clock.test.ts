import { describe, expect, it } from 'vitest';
import { sent } from '../../../../../../test-support/gp1212a02a.ts';

const WEDNESDAY_12_34 = '1B 6B 53 03 0C 22';
const SHOW = '1B 6B 55 00 00 00 30';

describe('4-1-11 the clock', () => {
  it.each([
    ['00', '12:34'],
    ['01', 'Wed. 12:34'],
    ['10', 'PM 00:34'],
    ['11', 'Wed. PM 00:34'],
  ])('type %sH reads %s, and is moved to fit on the screen', (type, text) => {
    const rig = sent(WEDNESDAY_12_34, `1B 6B 55 ${type} FF 07 31`);
    const address = (256 - text.length * 8) * 8 + 6;
    const hex = [address & 0xff, address >> 8].map((n) => n.toString(16).toUpperCase().padStart(2, '0'));
    const typed = sent('1B 4A 46 31', '1B 4A 57 30', ...hex, `'${text}'`);
    expect(rig.text()).toEqual([text]);
    expect(rig.read('window', 0, 2048)).toBe(typed.read('window', 0, 2048));
  });

  it('runs on into the next week', () => {
    const rig = sent('1B 6B 53 06 17 3B', '1B 6B 55 11 00 00 30');
    expect(rig.wait(59_999).text()).toEqual(['Sat. PM 11:59']);
    expect(rig.wait(1).text()).toEqual(['Sun. AM 00:00']);
  });

  it('does not show before it is set', () => {
    expect(sent(SHOW).lit()).toBe('dark');
  });

  it('keeps its area from other writes', () => {
    const rig = sent(WEDNESDAY_12_34, SHOW, "'ABCDEFG'");
    expect(rig.text()).toEqual(['12:34FG']);
  });

  it.each(['1B 6B 3D 58', '1B 4A 43 44'])('goes with %s, and keeps the time', (cancel) => {
    const rig = sent(WEDNESDAY_12_34, SHOW, cancel);
    expect([rig.lit(), rig.emulator.animating]).toEqual(['dark', false]);
    expect(rig.wait(120_000).send(SHOW).text()).toEqual(['12:36']);
  });
});
