import { expect, it } from 'vitest';
import { StrokeTracker } from './stroke-tracker.ts';

const dot = (x) => ({ x, y: 0 });

function track(byClicks) {
  const ends = [];
  const tracker = new StrokeTracker(() => ({
    byClicks,
    update: () => undefined,
    commit: ({ points }) => ends.push(points.map(({ x }) => x)),
    cancel: () => ends.push('cancelled'),
  }));
  const click = (x) => {
    tracker.press(dot(x), {});
    tracker.release();
  };
  return { tracker, ends, click };
}

it('makes one stroke of a drag, with no dot twice in a row', () => {
  const { tracker, ends } = track(false);
  tracker.press(dot(1), {});
  tracker.move([1, 2, 2, 1].map(dot), false);
  tracker.release();
  expect(ends).toEqual([[1, 2, 1]]);
});

it.each([1, 9])('closes a polygon at its first or last corner (%i)', (x) => {
  const { ends, click } = track(true);
  [1, 5, 9, x].forEach(click);
  expect(ends).toEqual([[1, 5, 9]]);
});

it('keeps only the corners that were clicked and not taken back', () => {
  const { tracker, ends, click } = track(true);
  [1, 5, 9].forEach(click);
  tracker.removeCorner();
  tracker.move([dot(7)], false);
  tracker.finish();
  click(3);
  tracker.removeCorner();
  expect(ends).toEqual([[1, 5], 'cancelled']);
});
