import { expect, it } from 'vitest';
import { firmataSignals, pinMapProblems } from './pins.ts';

it.each(['i2c', 'm68', 'i80', 'synchronous'])('has sound default pins for %s', (bus) => {
  expect([4, 8].flatMap((busWidth) => pinMapProblems({ bus, busWidth }))).toEqual([]);
});

it('puts a nibble, RS and E on the first port of an Uno', () => {
  const pins = firmataSignals({ bus: 'm68' }).map(({ name, defaultPin }) => `${name}=${defaultPin}`);
  expect(pins.join(' ')).toBe('RS=2 E=3 RW=8 D4=4 D5=5 D6=6 D7=7');
});

it.each([
  [{ E: 1 }, 'E', "pin 1 carries the board's serial port"],
  [{ E: 128 }, 'E', 'from 2 to 127'],
  [{ E: 2.5 }, 'E', 'from 2 to 127'],
  [{ E: NaN }, 'E', 'from 2 to 127'],
  [{ E: 2 }, 'E', 'RS and E are both on pin 2'],
  [{ D0: 9 }, 'D0', 'no signal D0: its signals are RS, E, RW, D4'],
])('finds the problem in %j', (pins, signal, words) => {
  expect(pinMapProblems({ bus: 'm68', pins })).toEqual([{ signal, message: expect.stringContaining(words) }]);
});
