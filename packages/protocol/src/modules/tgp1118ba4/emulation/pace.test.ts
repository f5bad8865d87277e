import { expect, it } from 'vitest';
import { after } from '../../../../../../test-support/tgp1118ba4.ts';
import { readHexText } from '../../../links/hex-text.ts';
import { VirtualModule } from '../../../virtual-module.ts';
import { tgp1118ba4 } from '../index.ts';

/** Each batch is its bytes, and the bounds of when they came in. */
function complaints(batches, byteMs = 0) {
  const virtual = new VirtualModule(tgp1118ba4);
  virtual.write(Uint8Array.of(0));
  for (const [hex, notBeforeMs, notAfterMs = notBeforeMs] of batches) {
    virtual.write(readHexText(hex), { notBeforeMs, notAfterMs, byteMs });
  }
  return virtual.emulator.takeWarnings().map(({ message }) => message);
}

it.each([
  ['00', 27],
  ['07 00 03 00 00', 1.7],
  ['04 10 07 00 01 00 00 00 00', 3.2],
  ['0A', 7],
  ['04 10 0A', 25],
  ['41', 0.35],
  ['04 10 41', 0.8],
  ['09 01 41', 0.7],
  ['04 10 09 01 41', 2.1],
])('7.0: %s takes %d ms', (hex, ms) => {
  expect(
    complaints([
      [hex, 0],
      ['05 00', ms],
    ]),
  ).toEqual([]);
  expect(
    complaints([
      [hex, 0],
      ['05 00', ms - 0.01],
    ]),
  ).toEqual([expect.stringContaining(` ${ms} ms`)]);
});

it('7.0, note 2: small characters need no wait at 9600 baud', () => {
  const text = [['04 10' + ' 41'.repeat(100), 0]];
  expect(complaints(text, 10 / 9.6)).toEqual([]);
  expect(complaints(text, 10 / 115.2)).toHaveLength(1);
});

it('objects to a batch only if its commands cannot have been sent in time', () => {
  expect(complaints([['0A 0A 0A', 0, 14]])).toEqual([]);
  expect(complaints([['0A 0A 0A 0A', 0, 14]])).toHaveLength(1);
});

it('judges a long command by its first byte', () => {
  expect(
    complaints([
      ['00 06', 0],
      ['00 '.repeat(1024), 90],
    ]),
  ).toHaveLength(1);
});

it('lets reserved codes pass the time', () => {
  expect(complaints([['0A' + ' 0F'.repeat(7) + ' 41', 0]], 1)).toEqual([]);
});

it('finds nothing early in a stream that has no times', () => {
  expect(after('00 0A 0A 41 41').takeWarnings()).toEqual([]);
});
