import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { refusalOf, scratchFolder } from '../../test-support/files.ts';
import { appendToLog, readLog } from './flash-log.ts';
import { logToCsv } from './log-csv.ts';

const about = {
  time: '2026-01-05T09:00:00.000Z',
  operator: '検査',
  job: 'Plate "}}\\',
  checksum: 'c0ffee',
  module: 'gp1212a02a',
  port: 'COM3',
  attempt: 1,
};
const start = (unit) => ({ event: 'start', ...about, unit, fields: { serial: '007' } });
const end = (unit) => ({
  event: 'end',
  time: about.time,
  unit,
  attempt: 1,
  result: 'answered',
  firmwareId: '1.0',
});
const results = async (path) => (await readLog(path)).map(({ unit, result }) => `${unit} ${result}`);

it('a log cut at any byte claims no success that it lost, and takes more records', async () => {
  const path = join(scratchFolder(), 'log.jsonl');
  await appendToLog(path, [start('a'), end('a')]);
  const whole = readFileSync(path);
  const firstLine = whole.indexOf('\n');
  for (let cut = 0; cut < whole.length; cut++) {
    writeFileSync(path, whole.subarray(0, cut));
    const kept = cut < firstLine ? [] : [cut < whole.length - 1 ? 'a interrupted' : 'a answered'];
    expect(await results(path)).toEqual(kept);
    if (cut % 16 !== 0) continue;
    await appendToLog(path, [start('b')]);
    expect(await results(path)).toEqual([...kept, 'b interrupted']);
  }
  appendFileSync(path, Buffer.alloc(100));
  await appendToLog(path, [start('c'), end('c')]);
  expect(await results(path)).toEqual(['a answered', 'c answered']);
});

it.each([
  ['{"format":"vfd-studio-flash-log","version":1,}\n', 'Line 1 of'],
  ['{"format":"vfd-studio-flash-log","operator":"Pr\xfcfung"}\n', 'not UTF-8'],
  ['serial\n001\n', 'Line 1 of'],
  ['{\n  "format": "vfd-studio-project"\n}\n', 'Line 2 of'],
  ['{"format":"vfd-studio-flash-log","version":2}\n', 'newer VFD Studio'],
])('refuses %j as a log', async (content, message) => {
  const path = join(scratchFolder(), 'log.jsonl');
  writeFileSync(path, content, 'latin1');
  expect(await refusalOf(readLog(path))).toContain(message);
});

const csvOf = (value) =>
  Buffer.from(
    logToCsv([{ ...about, operator: value, unit: 'a', result: 'sent', fields: { serial: value } }]),
  );

it.each([
  ['007', "'007"],
  ['1.10', "'1.10"],
  ['12e3', "'12e3"],
  ['1234567890123456', "'1234567890123456"],
  ['42', '42'],
  ['A-007, "左"', 'A-007, "左"'],
  ['=1+1', "'=1+1"],
  ['\t@A1', "' @A1"],
  ['a;=1+1', "a;'=1+1"],
])('exports %j as %j', (value, cell) => {
  expect(parse(csvOf(value), { bom: true, columns: true })).toMatchObject([
    { operator: cell, '{serial}': cell },
  ]);
});

it('no cell starts a formula, whichever separator the spreadsheet assumes', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@＝;,"\' \t\r\n0a') });
  fc.assert(
    fc.property(text, (value) => {
      const csv = csvOf(value);
      const cells = [...parse(csv, { bom: true }).flat(), ...csv.toString().split(/[;\t\n]/)];
      for (const cell of cells) expect(cell).not.toMatch(/^[\s"]*[=+\-@＝]/);
    }),
  );
});
