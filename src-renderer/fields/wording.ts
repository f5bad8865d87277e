import type { Condition, FieldType } from '@vfd-studio/design/model';
import { msg, type Message } from '@vfd-studio/protocol';

export const FIELD_TYPES: readonly FieldType[] = ['number', 'text', 'switch', 'series'];

export const TYPE_LABELS: Record<FieldType, { name: Message; add: Message }> = {
  number: { name: msg`Number`, add: msg`New number` },
  text: { name: msg`Text`, add: msg`New text` },
  switch: { name: msg`Switch`, add: msg`New switch` },
  series: { name: msg`Series`, add: msg`New series` },
};

export const COMPARISON_LABELS: Record<Condition['is'], Message> = {
  above: msg`is above`,
  below: msg`is below`,
  'at-least': msg`is at least`,
  'at-most': msg`is at most`,
  equal: msg`equals`,
  unequal: msg`is not`,
  empty: msg`is empty`,
  filled: msg`is not empty`,
  on: msg`is on`,
  off: msg`is off`,
  stale: msg`is stale`,
  fresh: msg`is not stale`,
};
