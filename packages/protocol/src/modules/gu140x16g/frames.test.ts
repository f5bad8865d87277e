import { expect, it } from 'vitest';
import { itShowsEverySequence, pictureSequences } from '../../../../../test-support/frame-sequences.ts';
import { toHex } from '../../bytes.ts';
import { encodeSteps } from '../../steps.ts';
import { gu140x16g } from './index.ts';

const drawn = (isLit) => ({
  width: 140,
  height: 16,
  dots: Uint8Array.from({ length: 140 * 16 }, (_, at) => (isLit(at % 140, Math.floor(at / 140)) ? 255 : 0)),
});
const dark = () => false;
const stripes = (x, y) => (x + y) % 3 === 0;

itShowsEverySequence(gu140x16g, pictureSequences(gu140x16g.spec, [0, 255]), 12);

it.each([
  ['a fill', dark, (x, y) => x >= 2 && x <= 99 && y >= 3 && y <= 12, '0F F1 02 03 63 0C 46'],
  ['a clear', stripes, (x, y) => x > 99 && stripes(x, y), '0F F1 00 00 63 0F 43'],
  ['an invert', stripes, (x, y) => !stripes(x, y), '0F F1 00 00 8B 0F 49'],
  [
    'one image across both bands',
    dark,
    (x, y) => x === 9 && (y === 5 || y === 11),
    '0F F1 09 05 09 0C 56 82',
  ],
])('sends %s', (_, before, after, bytes) => {
  const planner = gu140x16g.createPlanner();
  planner.next(drawn(before));
  expect(toHex(encodeSteps(gu140x16g.wires[0], planner.next(drawn(after))))).toBe(bytes);
});
