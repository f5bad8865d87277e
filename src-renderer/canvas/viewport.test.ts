import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  dotAt,
  firstViewport,
  fitViewport,
  keepInSight,
  rulerStep,
  visibleDots,
  zoomViewport,
} from './viewport.ts';

const dots = { width: 256, height: 64 };
const room = { width: 1100, height: 400 };

it('fits at a whole zoom, in the middle', () => {
  expect(fitViewport(dots, 1, room)).toEqual({ dotWidth: 4, dotHeight: 4, x: 38, y: 72 });
  expect(fitViewport(dots, 1.45, room)).toMatchObject({ dotWidth: 4, dotHeight: 6 });
  expect(fitViewport({ width: 8192, height: 64 }, 1, room).dotWidth).toBe(0.125);
});

it('keeps the dot under the pointer while zooming in', () => {
  fc.assert(
    fc.property(fc.nat(1100), fc.nat(400), fc.nat(20), (x, y, steps) => {
      const fitted = fitViewport(dots, 1, room);
      let view = fitted;
      for (let step = 0; step < steps; step++) view = zoomViewport(view, 1, 1, { x, y });
      expect(dotAt(view, { x, y })).toEqual(dotAt(fitted, { x, y }));
    }),
  );
});

it('cannot be panned out of sight', () => {
  const lost = { dotWidth: 4, dotHeight: 4, x: -9000, y: 9000 };
  expect(keepInSight(lost, dots, room)).toMatchObject({ x: -976, y: 352 });
});

it('names only the dots in sight of a long strip', () => {
  const strip = { width: 8192, height: 64 };
  const view = { dotWidth: 4, dotHeight: 4, x: -4002, y: 200 };
  expect(visibleDots(view, strip, room)).toEqual({ x: 1000, y: 0, width: 276, height: 50 });
  expect(visibleDots({ ...view, x: 2000 }, strip, room).width).toBe(0);
});

it('opens a long strip on the screen’s window, and a shorter one whole', () => {
  expect(firstViewport({ width: 8192, height: 64 }, dots, 1, room)).toMatchObject({ dotWidth: 4, x: 38 });
  expect(firstViewport({ width: 512, height: 64 }, dots, 1, room).dotWidth).toBe(2);
});

it('numbers a ruler at powers of two', () => {
  expect([0.125, 3, 5, 96].map((zoom) => rulerStep(zoom, 40))).toEqual([512, 16, 8, 1]);
  expect([3, 6, 96].map((zoom) => rulerStep(zoom, 40, 5))).toEqual([20, 10, 5]);
});
