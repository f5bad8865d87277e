import { getModule, getWire } from '@vfd-studio/protocol';
import { expect, it } from 'vitest';
import { nominalTiming } from './wire-choice.ts';

it.each([
  ['gp1212a02a', 'serial', 9600],
  ['tgp1118ba4', 'serial', 115_200],
  ['vfm204', 'los-panel', 9600],
  ['gu140x16g', 'picanlcd', 9600],
  ['vfm204', 'bus', undefined],
])('a stream for %s on %s is timed at %s baud', (moduleId, wireId, baud) => {
  const module = getModule(moduleId);
  expect(nominalTiming(module, getWire(module, wireId))).toEqual({ baud });
});
