import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dotAt, fitViewport, keepInSight, zoomViewport } from './viewport.ts';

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
