import { expect, test } from 'vitest';
import { counterFrom, counterValue } from './counter.ts';

test.each([
  ['SN-0099', 1, 1, 'SN-0100'],
  ['2026-99/B', 1, 1, '2026-100/B'],
  ['010', -5, 2, '000'],
  ['89012345678901234567', 10, 1, '89012345678901234577'],
])('%s by %i, %i units on, is %s', (first, step, unit, value) => {
  expect(counterValue(counterFrom(first, step), unit)).toBe(value);
});

test('a counter that cannot count says why', () => {
  expect(() => counterFrom('SN')).toThrow('no number');
  expect(() => counterFrom('1', 0)).toThrow('cannot step by 0');
  expect(() => counterValue(counterFrom('1', -1), 2)).toThrow('would be -1 at unit 3');
});
