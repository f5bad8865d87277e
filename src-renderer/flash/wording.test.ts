import { expect, test } from 'vitest';
import type { ProductionUnit } from '@vfd-studio/api';
import { formatDuration } from '../ui/quantities.ts';
import { outcomeOf, OUTCOMES, tallyOf, verdictOf } from './wording.ts';

const unit = (rest: Partial<ProductionUnit>): ProductionUnit => ({
  id: '1',
  target: { kind: 'serial', path: 'COM3' },
  port: 'COM3',
  fields: {},
  status: 'done',
  attempt: 1,
  ...rest,
});

test('only a real module that answered is green', () => {
  const result = { bytes: 2056, confirmed: 'answered', summary: 'What the host knows.' } as const;
  const unconfirmed = unit({ result: { ...result, confirmed: 'sent' } });
  const units = [
    unit({ result }),
    unconfirmed,
    unit({ result, target: { kind: 'virtual' } }),
    unit({ status: 'failed' }),
    unit({ status: 'cancelled' }),
  ];
  expect(units.map((one) => OUTCOMES[outcomeOf(one)].tone)).toEqual([
    'good',
    'unsure',
    'plain',
    'bad',
    'bad',
  ]);
  expect(verdictOf(unconfirmed).map(String)).toEqual(['Compare its glass with the job.', result.summary]);
  expect(tallyOf([...units, unit({ result })])).toBe(
    '2 flashed · 1 sent, unconfirmed · 1 practice run · 1 failed · 1 cancelled',
  );
});

test('a duration is rounded up, and never reads as nothing', () => {
  expect([0, 1001, 59_001, 125_000].map(formatDuration).map(String)).toEqual([
    '1 s',
    '2 s',
    '1 min',
    '2 min 5 s',
  ]);
});
