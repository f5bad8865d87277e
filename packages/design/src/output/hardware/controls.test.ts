import { encodeSteps, getModule, gp1212a02a, toHex } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { getDriver } from '../../modules/drivers.ts';
import { powerAfter, powerWaitMs, setBrightnessSteps } from './controls.ts';
import { testPatterns } from './patterns.ts';

const { spec } = gp1212a02a;
const { controls } = getDriver(spec.id).hardware;
const hex = (steps, module = gp1212a02a) => toHex(encodeSteps(module.wires[0], steps));
const STOP = '1B 6A 64 32';

describe('the GP1212A02A’s controls', () => {
  it.each([
    ['4-1-2, 100 %', setBrightnessSteps(spec, 100), '1B 4A 44 35'],
    ['4-1-3', controls.reset, '1B 4A 52 53'],
    ['4-1-4, off', controls.power.steps(false), '1B 4A 42 30'],
    ['4-1-4, on', controls.power.steps(true), '1B 4A 42 31'],
    ['4-1-10, Sunday 23:59', controls.setClock(new Date(2024, 0, 7, 23, 59)), '1B 6B 53 00 17 3B'],
    ['4-5-7, start', controls.macro.start, '1B 6A 64 31'],
  ])('%s follows a macro stop and erases nothing', (_, steps, bytes) => {
    expect(hex(steps)).toBe(`${STOP} ${bytes}`);
    expect(steps.some((step) => step.erases)).toBe(false);
  });

  it.each([
    ['flash sector 3', controls.sectors.erase(3), '1B 6A 41 33'],
    ['the stored user fonts', controls.eraseFonts, '1B 6A 45 32'],
    ['the stored macro', controls.macro.delete, '1B 6A 64 30'],
  ])('erasing %s needs consent and waits for the module', (erases, steps, bytes) => {
    expect(hex(steps)).toBe(`${STOP} ${bytes}`);
    expect(steps.at(-1)).toMatchObject({ erases, confirm: true });
  });

  it('holds all that would switch the power for 10 s (4-1-4)', () => {
    const off = powerAfter(spec, { heldUntilMs: 0 }, controls.power.steps(false), 1000);
    for (const steps of [
      controls.power.steps(true),
      controls.reset,
      testPatterns(gp1212a02a)[0].pages[0].steps(),
    ]) {
      expect(powerWaitMs(spec, off, steps, 4000)).toBe(7000);
      expect(powerWaitMs(spec, off, steps, 11_000)).toBe(0);
    }
    expect(powerWaitMs(spec, off, setBrightnessSteps(spec, 45), 4000)).toBe(0);
  });
});

it('resets and dims the TGP1118BA4 (5.1, 5.2)', () => {
  const module = getModule('tgp1118ba4');
  expect(hex(getDriver(module.spec.id).hardware.controls.reset, module)).toBe('00');
  expect(hex(setBrightnessSteps(module.spec, 100), module)).toBe('01 3F');
});
