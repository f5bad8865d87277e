import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createReportReader, firmataMessages } from './messages.ts';

it('spells messages as the Firmata protocol does', () => {
  expect(firmataMessages.writePort(1, 0x81)).toEqual([0x91, 0x01, 0x01]);
  expect(firmataMessages.setMode(9, 'input')).toEqual([0xf4, 9, 0]);
  expect(firmataMessages.writeI2c(0x70, Uint8Array.of(0x1b, 0xff))).toEqual([
    0xf0, 0x76, 0x70, 0, 0x1b, 0, 0x7f, 1, 0xf7,
  ]);
});

it('reads reports after any noise and at any split', () => {
  const stream = Uint8Array.from([
    ...[0xf9, 2, 5],
    ...[0xf0, 0x79, 2, 5, 0x53, 0, 0xf7],
    ...[0xe0, 1, 2], // an analog value, which nothing asks for
    ...[0x91, 0x10, 1],
    ...[0xf0, 0x6c, 0x7f, 0, 1, 1, 1, 6, 1, 0x7f, 0xf7],
  ]);
  fc.assert(
    fc.property(fc.uint8Array(), fc.nat(stream.length), (noise, cut) => {
      const read = createReportReader();
      read(noise);
      expect([...read(stream.subarray(0, cut)), ...read(stream.subarray(cut))]).toEqual([
        { kind: 'version', major: 2, minor: 5 },
        { kind: 'firmware' },
        { kind: 'port', port: 1, levels: 0x90 },
        { kind: 'capabilities', pins: [[], [0, 1, 6]] },
      ]);
    }),
  );
});
