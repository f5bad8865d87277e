import { expect, it } from 'vitest';
import { projectWith } from '../../../../../test-support/drawn-projects.ts';
import { fieldSchema } from '../../model/field-schema.ts';
import { createItem } from '../../model/items/kinds.ts';
import { LiveValues } from './live-values.ts';

const create = () =>
  new LiveValues({
    ...projectWith('gu140x16g', [
      createItem('text', { name: 'T', x: 0, y: 0, font: '5x7', text: '{title}' }),
    ]),
    fields: [fieldSchema.parse({ name: 'load', type: 'number', sample: 5, past: [1, 2], staleMs: 1000 })],
  });

it('takes all values or none, and knows a field that only a text names', () => {
  const values = create();
  expect(() => values.set({ title: 'A', load: 101 }, 0)).toThrow(/cannot be 101/);
  expect(() => values.set({ title: 'A', constructor: 1 }, 0)).toThrow(/no field "constructor"/);
  expect(values.values).toEqual({ load: 5, title: '' });
  values.set({ title: 7, load: '8' }, 0);
  expect(values.values).toEqual({ load: 8, title: '7' });
});

it("drops the designer's past at the first value, and keeps the last 256 points", () => {
  const values = create();
  const past = () => values.fieldsAt(0)[0].past;
  expect(past()).toEqual([1, 2]);
  values.set({ load: 9 }, 0);
  expect(past()).toEqual([]);
  for (let i = 0; i < 300; i++) values.set({ load: i % 100 }, 0);
  expect([past().length, past()[0], past().at(-1)]).toEqual([255, 44, 98]);
});

it('lets a value go stale unless it is renewed', () => {
  const values = create();
  values.set({ load: 5 }, 400);
  expect(values.nextStaleMs).toBe(1400);
  expect(values.fieldsAt(1399)).toBe(values.fieldsAt(500));
  expect(values.fieldsAt(1400)[0].isStale).toBe(true);
  expect(values.nextStaleMs).toBe(Infinity);
  values.set({ load: 5 }, 2000);
  expect(values.fieldsAt(2000)[0].isStale).toBeUndefined();
});

it('counts as a change only another value, or one that ends staleness', () => {
  const values = create();
  const changedBy = (load, ms) => (values.set({ load }, ms), values.changedMs);
  expect([changedBy(5.2, 100), changedBy(6, 200), changedBy(6, 300), changedBy(6, 1300)]).toEqual([
    0, 200, 200, 1300,
  ]);
});
