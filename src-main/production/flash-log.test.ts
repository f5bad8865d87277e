import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { refusalOf, scratchFolder } from '../../test-support/files.ts';
import { appendToLog, readLog } from './flash-log.ts';
import { Ledger } from './ledger.ts';
import { logToCsv } from './log-csv.ts';
import { findEntries } from './log-entries.ts';
import { lineOf } from './log-records.ts';
import { newOwner } from './unit-owner.ts';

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
  ['{"format":"vfd-studio-flash-log","version":3}\n', 'newer VFD Studio'],
])('refuses %j as a log', async (content, message) => {
  const path = join(scratchFolder(), 'log.jsonl');
  writeFileSync(path, content, 'latin1');
  expect(await refusalOf(readLog(path))).toContain(message);
});

it('reads a record alike however it is spelled', async () => {
  const path = join(scratchFolder(), 'log.jsonl');
  const text = fc.string({ unit: fc.constantFrom(...'a1"\\/\n\x01},:é検😀') });
  await fc.assert(
    fc.asyncProperty(text, text, text, async (unit, job, serial) => {
      const records = [
        { ...start(unit), job, fields: { serial } },
        { ...end(unit), message: job },
      ];
      const usual = records.map(lineOf).join('');
      const escaped = usual.replace(
        /[\x80-\uffff]/g,
        (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
      for (const content of [usual, escaped, `\uFEFF${usual.replaceAll('\n', ' \r\n')}`]) {
        writeFileSync(path, content);
        const ledger = await new Ledger(path).update();
        expect(ledger.given({ name: job, checksum: '' }).holders(['serial'], { serial })).toMatchObject([
          { unit },
        ]);
        expect(findEntries(ledger)).toMatchObject([{ unit, job, fields: { serial }, message: job }]);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('answers alike from lines that wait unread and from lines that are all parsed', async () => {
  const [quick, careful] = ['quick', 'careful'].map((name) => join(scratchFolder(), name));
  const serials = ['1', ' 1', '2', 'é', 'e\u0301', '"', ''];
  const units = ['a', 'b', 'c', 'd', '検'];
  const owner = { claim: 'c', host: 'another', pid: 1, born: '' };
  const line = fc
    .tuple(
      fc.constantFrom(...units),
      fc.constantFrom(1, 1, 1, 2),
      fc.constantFrom('A', 'B'),
      fc.constantFrom(...serials),
      fc.nat(7),
      fc.nat(11),
    )
    .map(([unit, attempt, job, serial, kind, edit]) => {
      const stamp = { time: about.time, unit, attempt };
      const { operator, module, port } = about;
      const fields = { lot: 'serial', serial };
      const begun = { event: 'start', ...stamp, operator, job, checksum: job, module, port, fields };
      const ended = { event: 'end', ...stamp, result: 'failed' };
      const verdict = { event: 'verdict', ...stamp, verdict: 'passed', operator };
      const rare = [{ ...ended, untouched: true }, { event: 'withdraw', ...stamp }, verdict];
      const text = lineOf([begun, begun, { ...begun, unique: [], owner }, ended, ended, ...rare][kind]);
      const twice = text.replace('"lot"', '"serial"');
      return (
        [text.replace(':', ': '), `${text.slice(0, 90)}\n`, text.replace('\n', '\r\n'), twice][edit] ?? text
      );
    });
  const brief = (found) =>
    found && { ...found, start: 0, place: 0, end: !!found.end, previous: found.previous?.fields };
  const answers = async (path, text, later) => {
    writeFileSync(path, text);
    const ledger = await new Ledger(path).update();
    appendFileSync(path, later);
    const given = (await ledger.update()).given({ name: 'A', checksum: '' });
    const ask = (how) =>
      [['serial'], ['lot', 'serial']].flatMap((names) =>
        serials.flatMap((serial) => [false, true].map((any) => how(names, { lot: 'serial', serial }, any))),
      );
    return [
      ask(given.isHeld),
      brief(ledger.find('a')),
      given.ofOtherJobs().map(brief),
      ask(given.holders).map((found) => found.map(brief)),
      findEntries(ledger),
    ];
  };
  // A space before a line leaves it to the JSON parser.
  const spaced = (lines) => lines.map((text) => ` ${text}`).join('');
  await fc.assert(
    fc.asyncProperty(fc.array(line), fc.array(line, { maxLength: 2 }), async (lines, later) => {
      expect(await answers(quick, lines.join(''), later.join(''))).toEqual(
        await answers(careful, spaced(lines), spaced(later)),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});

it('notices a line that was edited, though the log has grown as well', async () => {
  const path = join(scratchFolder(), 'log.jsonl');
  await appendToLog(path, [start('a')]);
  const ledger = await new Ledger(path).update();
  writeFileSync(path, readFileSync(path, 'utf8').replace('007', '008'));
  await appendToLog(path, [start('b')]);
  expect(findEntries(await ledger.update()).map(({ fields }) => fields.serial)).toEqual(['008', '007']);
  appendFileSync(path, 'stray\n');
  expect(await refusalOf(ledger.update())).toContain('Line 3 of');
});

it.each([
  [{ text: 'com3 検査' }, 'abc'],
  [{ text: 'ANSWERED "}}\\' }, 'ab'],
  [{ text: 'interrupted' }, 'c'],
  [{ text: 'rejected 007' }, 'b'],
  [{ text: 'operator' }, ''],
  [{ text: 'answered', limit: 1 }, 'b'],
  [{ limit: 2 }, 'bc'],
])('%j finds the units %j', async (query, units) => {
  const path = join(scratchFolder(), 'log.jsonl');
  const verdict = { event: 'verdict', time: 't', unit: 'b', attempt: 1, verdict: 'rejected', operator: '' };
  await appendToLog(path, [start('a'), start('b'), end('b'), end('a'), verdict, start('c')]);
  expect((await readLog(path, query)).map(({ unit }) => unit).join('')).toBe(units);
});

it('an unended start is under way only while its own process may live', async () => {
  const path = join(scratchFolder(), 'log.jsonl');
  const here = newOwner([]);
  const away = { ...here, host: 'another' };
  const time = new Date().toISOString();
  await appendToLog(path, [
    { ...start('away'), time, owner: away },
    { ...start('long ago'), time: '2020-01-01T00:00:00.000Z', owner: away },
    { ...start('own pid'), time, owner: here },
    {
      ...start('reused pid'),
      time: '2020-01-01T00:00:00.000Z',
      owner: { ...here, pid: process.ppid, born: 'earlier' },
    },
  ]);
  expect(await results(path)).toEqual([
    'away flashing',
    'long ago interrupted',
    'own pid interrupted',
    'reused pid interrupted',
  ]);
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
