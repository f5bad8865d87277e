import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bytesOf, sent } from '../../../../../../test-support/gp1212a02a.ts';
import { firstDifference } from '../../../../../../test-support/module-properties.ts';
import { toHex } from '../../../bytes.ts';

const ID = '02 30 30 2E 31 30 03';
const [START, STOP, RESET] = ['1B 6A 64 31', '1B 6A 64 32', '1B 4A 52 53'];
const HOME = '1B 4A 57 30 00 00';
/** A for a second, then B for half a second. */
const A_THEN_B = `${HOME} 'A' 1B 6A 77 0A ${HOME} 'B' 1B 6A 77 05`;

function define(ps, body) {
  const { length } = bytesOf(body);
  return `1B 6A 6D ${ps} ${toHex([length & 0xff, length >> 8])} ${body}`;
}

describe('macros', () => {
  it('4-5-7 a normal macro runs once, waits 0.1 s a count, and ends with the ID', () => {
    const rig = sent(define('30', A_THEN_B), RESET);
    expect(rig.text()).toEqual([]);
    expect([rig.send(START).wait(999).text(), rig.wait(1).text()]).toEqual([['A'], ['B']]);
    expect([rig.wait(499).replies(), rig.wait(1).replies()]).toEqual(['', ID]);
    expect([rig.wait(100).text(), rig.emulator.animating]).toEqual([['B'], false]);
  });

  it.each([
    ['a reset', (rig) => rig.send(RESET)],
    ['a power cycle', (rig) => rig.powerCycle()],
  ])('4-5-6 with Ps = 31H it loops from %s, and sends no ID', (_, restart) => {
    const rig = sent(define('31', A_THEN_B));
    expect(rig.text()).toEqual([]);
    restart(rig);
    const dayMs = 86_400_000;
    expect([0, 1000, 500, dayMs + 999, 1].map((ms) => rig.wait(ms).text()[0])).toEqual([...'ABAAB']);
    expect(rig.replies()).toBe('');
  });

  it('4-5-7 takes only macro stop while it runs', () => {
    const rig = sent(define('31', A_THEN_B), RESET, '1B 6A 49 44', "'x'");
    expect(rig.replies()).toBe('');
    expect(rig.warnings()).toMatch(/macro is running/);
    expect(rig.send(STOP, '1B 6A 49 44').wait(1200).text()).toEqual(['A']);
    expect(rig.replies()).toBe(ID);
  });

  it('4-5-7 does not run once deleted', () => {
    expect(sent(define('31', A_THEN_B), '1B 6A 64 30', RESET, START).lit()).toBe('dark');
  });

  it('4-5-6 leaves out the commands that a macro must not hold', () => {
    const rig = sent(define('30', `'A' ${RESET} ${START} 'B'`), START);
    expect(rig.text()).toEqual(['AB']);
    expect(rig.warnings()).toMatch(/must not hold/);
  });

  it('4-5-8 a wait is valid only in a macro', () => {
    expect(sent('1B 6A 77 FF', "'A'").text()).toEqual(['A']);
  });

  it('a loop shows the same after one long wait as after many short ones', () => {
    const setUp = '1B 5D 53 04 00 20 01 1B 5D 42 30 01 1B 5D 43 01 02 41 42';
    const part = fc.constantFrom(
      "'A'",
      HOME,
      '1B 6A 77 03',
      '1B 6A 77 0A',
      `${setUp} 1B 5D 3E 30 00 30 00`,
      `${setUp} 1B 5D 3E 30 01 30 00`,
      '1B 5D 3D 58',
      '1B 6B 53 03 0C 22',
      '1B 6B 55 00 02 00 30',
      '1B 4A 43 44',
    );
    const property = fc.property(fc.array(part, { minLength: 1 }), fc.nat(800), (parts, tenths) => {
      const [jumped, stepped] = [0, 1].map(() => sent(define('31', parts.join(' ')), RESET));
      jumped.wait(tenths * 100);
      for (let step = 0; step < tenths; step++) stepped.wait(100);
      expect(firstDifference(jumped.emulator.picture(), stepped.emulator.picture())).toBeUndefined();
    });
    fc.assert(property, { numRuns: 30 });
  });
});
