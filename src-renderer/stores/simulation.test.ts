import { fieldSchema, withValue } from '@vfd-studio/design/model';
import { expect, test } from 'vitest';
import { simulatedValues } from './simulation.ts';

const fields = [
  { name: 'heat', type: 'number', sample: 0, min: -12.5, max: 40.1, decimals: 1 },
  { name: 'door', type: 'switch', sample: true },
  { name: 'title', sample: 'x'.repeat(90) },
  { name: 'bands', type: 'series', sample: [1, 2, 3], min: 1, max: 7 },
].map((field) => fieldSchema.parse(field));
const ticks = Array.from({ length: 200 }, (_, tick) => simulatedValues(fields, tick));

test('every simulated value suits its field', () => {
  for (const values of ticks)
    for (const field of fields)
      expect(withValue(field, values[field.name]).sample).toEqual(values[field.name]);
});

test('it reaches both ends of a range, both states and several lengths', () => {
  expect(ticks.map(({ heat }) => heat)).toEqual(expect.arrayContaining([-12.5, 40.1]));
  expect(new Set(ticks.map(({ door }) => door)).size).toBe(2);
  expect(new Set(ticks.map(({ title }) => String(title).length))).toEqual(new Set([0, 45, 90, 136]));
});
