import type { ProductionUnit } from '@vfd-studio/api';
import { expect, test } from 'vitest';
import { formatDuration } from '../ui/quantities.ts';
import { findingOf, outcomeOf, OUTCOMES, withPortPaths } from './wording.ts';

const unit = (rest: Partial<ProductionUnit>): ProductionUnit => ({
  id: '1',
  target: { kind: 'serial', path: 'COM3' },
  port: 'COM3',
  fields: {},
  status: 'done',
  attempt: 1,
  ...rest,
});

const answered = { bytes: 2056, confirmed: 'answered', summary: 'What the host knows.' } as const;
const sent = { ...answered, confirmed: 'sent' } as const;

test.each<[string, Partial<ProductionUnit>, string, string]>([
  ['answered', { result: answered }, 'unsure', 'good'],
  ['sent', { result: sent }, 'unsure', 'unsure'],
  ['sent and passed', { result: sent, verdict: 'passed' }, 'good', 'good'],
  ['answered and rejected', { result: answered, verdict: 'rejected' }, 'bad', 'bad'],
  [
    'passed in practice',
    { result: answered, verdict: 'passed', target: { kind: 'virtual' } },
    'plain',
    'plain',
  ],
  ['failed', { status: 'failed' }, 'bad', 'bad'],
  ['cancelled', { status: 'cancelled' }, 'bad', 'bad'],
])('the colour of a unit that is %s, with the check by eye and without', (_, rest, ...tones) => {
  expect([true, false].map((check) => OUTCOMES[outcomeOf(unit(rest), check)].tone)).toEqual(tones);
});

test('a unit that was merely sent asks for a look', () => {
  expect(findingOf(unit({ result: sent })).map(String)).toEqual([
    'Compare its glass with the job.',
    sent.summary,
  ]);
});

test("a search takes a port's whole name for its path", () => {
  const ports = [
    { name: 'Fixture', path: 'COM2' },
    { name: 'Fixture 1', path: 'COM3' },
  ];
  expect(withPortPaths('fixture  1 rejected', ports)).toBe('COM3 rejected');
  expect(withPortPaths('fixtures', ports)).toBe('fixtures');
});

test('a duration is rounded up, and never reads as nothing', () => {
  expect([0, 1001, 59_001, 125_000].map(formatDuration).map(String)).toEqual([
    '1 s',
    '2 s',
    '1 min',
    '2 min 5 s',
  ]);
});
