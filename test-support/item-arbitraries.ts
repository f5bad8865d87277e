import { createItem, type Item } from '@vfd-studio/design/model';
import { BLENDS } from '@vfd-studio/design/raster';
import fc from 'fast-check';

export const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });

export const mostly = <const T>(usual: fc.Arbitrary<T>, rare: fc.Arbitrary<T>): fc.Arbitrary<T> =>
  fc.oneof({ arbitrary: usual, weight: 8 }, { arbitrary: rare, weight: 1 });

/** Now and then an item is hidden or blended. */
export const showing = {
  visible: mostly<boolean>(fc.constant(true), fc.constant(false)),
  blend: mostly(fc.constant('normal'), fc.constantFrom(...BLENDS)),
};

export const anyShape = (
  place: fc.Arbitrary<{ name: string; x: number; y: number; width: number; height: number }>,
): fc.Arbitrary<Item> =>
  fc
    .tuple(
      place,
      fc.record({
        shape: fc.constantFrom('rectangle', 'rectangle', 'ellipse', 'falling', 'rising'),
        filled: fc.boolean(),
        level: mostly(fc.constantFrom(0, 4, 4), between(1, 3)),
        blend: fc.constantFrom('normal', 'normal', 'invert'),
      }),
    )
    .map(([placed, look]) => createItem('shape', { ...placed, ...look }));
