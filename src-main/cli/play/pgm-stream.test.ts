import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitPgmStream } from './pgm-stream.ts';

const gap = fc.constantFrom(' ', '\n', '\r\n', '\t ', '\n# P5 1 1 255\n');
const side = fc.integer({ min: 1, max: 4 });
const frame = fc
  .tuple(fc.constantFrom(5, 6), side, side, fc.constantFrom(1, 255, 256, 65_535), gap)
  .chain(([kind, width, height, maximum, between]) => {
    const length = width * height * (kind === 6 ? 3 : 1) * (maximum > 255 ? 2 : 1);
    const header = Buffer.from(`${[`P${kind}`, width, height, maximum].join(between)}\n`);
    // Pixels that look like a header are the hard case.
    const pixels = fc.array(fc.constantFrom(...Buffer.from('P5 1\n#\0')), {
      minLength: length,
      maxLength: length,
    });
    return pixels.map((bytes) => Buffer.concat([header, Buffer.from(bytes)]));
  });

test('the frames are the same however the pipe cuts the stream', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(frame, { minLength: 1 }),
      fc.integer({ min: 1, max: 90 }),
      async (frames, size) => {
        const whole = Buffer.concat(frames);
        async function* pipe() {
          for (let at = 0; at < whole.length; at += size) yield whole.subarray(at, at + size);
        }
        const split = [];
        for await (const { bytes } of splitPgmStream(pipe())) split.push(bytes);
        expect(split).toEqual(frames);
      },
    ),
  );
});
