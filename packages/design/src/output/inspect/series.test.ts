import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Series } from './series.ts';

it('gives back exactly what it was given', () => {
  const step = fc.constantFrom(0, 1, 2, 127, 255, 256, 65_535, 65_536, 2 ** 33, 10 / 38.4, 0.1);
  const runs = fc.array(fc.tuple(step, fc.oneof(fc.nat(3), fc.nat(1500))), { maxLength: 8 });
  fc.assert(
    fc.property(runs, fc.boolean(), (drawn, rising) => {
      let sum = 0;
      const values = drawn.flatMap(([by, count]) =>
        Array.from({ length: count }, () => (rising ? (sum += by) : by)),
      );
      const series = new Series();
      for (const value of values) series.push(value);
      expect([series.length, values.findIndex((value, at) => series.at(at) !== value)]).toEqual([
        values.length,
        -1,
      ]);
    }),
  );
});
