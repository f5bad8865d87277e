import { expect, it } from 'vitest';
import { loadInWords } from './link-load.ts';

it('tells the mean size of an update and the rate that the link allows', () => {
  expect(loadInWords([])).toBe('');
  expect(String(loadInWords([{ bytes: 2056, linkMs: 535.4 }]))).toBe(
    '2,056 bytes a frame · up to 1.9 frames/s',
  );
  expect(
    String(
      loadInWords([
        { bytes: 48, linkMs: 12.5 },
        { bytes: 144, linkMs: 37.5 },
      ]),
    ),
  ).toBe('96 bytes a frame · up to 40 frames/s');
});
