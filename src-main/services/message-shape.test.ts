import { encode } from '@msgpack/msgpack';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack } from '../../src-api/messages.ts';
import { hasSoundShape } from './message-shape.ts';

test('whatever the library packs is sound, and is not when cut short or lengthened', () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 5 }), fc.uint8Array(), fc.maxSafeInteger(), fc.integer());
  fc.assert(
    fc.property(fc.array(value), fc.nat(), (args, cut) => {
      for (const message of [pack({ args }), encode(args, { forceFloat32: true })]) {
        expect(hasSoundShape(message)).toBe(true);
        expect(hasSoundShape(message.subarray(0, cut % message.length))).toBe(false);
        expect(hasSoundShape(Uint8Array.of(...message, 0))).toBe(false);
      }
    }),
  );
});

test.each([1, 2, 4, 8, 15, 16, 31, 32, 255, 256, 65_535, 65_536])(
  'each kind of length reads %i',
  (length) => {
    const [list, bytes] = [Array(length).fill(-length), new Uint8Array(length)];
    expect(hasSoundShape(pack({ args: [list, { ...list }, 'a'.repeat(length), bytes] }))).toBe(true);
    expect(hasSoundShape(encode(bytes))).toBe(true);
  },
);

test('nesting ends at 32', () => {
  const nested = (depth) => Uint8Array.of(...Array(depth).fill(0x91), 0);
  expect([32, 33].map(nested).map(hasSoundShape)).toEqual([true, false]);
});
