import { describe, expect, it } from 'vitest';
import { bytesOf } from '../../../../test-support/gp1212a02a.ts';
import { decodeAll } from '../../../../test-support/module-properties.ts';
import { toHex } from '../bytes.ts';
import { gp1212a02a } from '../modules/gp1212a02a/index.ts';
import { hidReports, overHid, readHidReply } from './hid.ts';

function padded(hex, length = 65) {
  const report = new Uint8Array(length);
  report.set(bytesOf(hex));
  return report;
}

it.each([
  [1, [1]],
  [63, [63]],
  [64, [64, 1]],
  [126, [64, 63]],
  [127, [64, 64, 1]],
])('frames %i bytes with the length bytes %j', (count, lengths) => {
  const reports = hidReports(new Uint8Array(count).fill(0xaa));
  expect(reports.map((report) => [report.length, report[0], report[1]])).toEqual(
    lengths.map((n) => [65, 0, n]),
  );
  expect(reports.flatMap((report) => [...report]).filter((byte) => byte === 0xaa)).toHaveLength(count);
});

it('reads a reply with or without the report id', () => {
  const id = '02 30 30 2E 31 30 03';
  expect(toHex(readHidReply(padded(`07 ${id}`, 64)))).toBe(id);
  expect(toHex(readHidReply(padded(`00 07 ${id}`)))).toBe(id);
  expect(readHidReply(new Uint8Array())).toHaveLength(0);
});

describe('decoding reports', () => {
  const list = (...reports) =>
    decodeAll(overHid(gp1212a02a.wires[0]), reports).map(
      ({ offset, length, command, skip }) => `${offset}+${length} ${command?.name ?? skip.reason}`,
    );

  it('places commands that share a report or span two', () => {
    expect(list(padded('00 03 41 1B 4A'), padded('00 02 43 44'))).toEqual([
      '0+3 character',
      '3+127 clearDisplay',
    ]);
  });

  it.each(['01 01 41', '00 00 41', '00 41 41'])('skips a report that starts %s', (hex) => {
    expect(list(padded(hex), padded('00 01 0D'))).toEqual(['0+65 unknown', '65+65 carriageReturn']);
  });

  it('reports a command and a report that are cut off', () => {
    expect(list(padded('00 02 1B 4A'), bytesOf('00 02 43'))).toEqual(['0+65 cutOff', '65+3 cutOff']);
  });
});
