import { fieldSchema } from '@vfd-studio/design/model';
import { createJob } from '@vfd-studio/design/output';
import { parse } from 'csv-parse/sync';
import { expect, it, onTestFinished, vi } from 'vitest';
import { refusalOf } from '../../test-support/files.ts';
import { plateProject, useScratchData } from '../../test-support/production-rig.ts';
import { readLog } from './flash-log.ts';
import { workOf } from './job-work.ts';
import { nothingGiven } from './ledger.ts';
import { logToCsv } from './log-csv.ts';
import { Production } from './production.ts';
import { createSupply } from './unit-supply.ts';

/** A port's name says how its upload ends. */
vi.mock('../uploads/flash-unit.ts', () => ({
  async flashUnit(_module, { path }, _steps, { opened, cancel }) {
    const [outcome] = path.split('-');
    if (outcome !== 'absent') opened();
    if (outcome === 'slow') await new Promise((resolve) => cancel.addEventListener('abort', resolve));
    if (outcome === 'answered' || outcome === 'sent') return { confirmed: outcome, bytes: 1 };
    throw new Error(outcome);
  },
}));

let ports = 0;
const port = (outcome = 'failed') => ({ kind: 'serial', path: `${outcome}-${ports++}` });
const table = (text) => ({ name: 'units.csv', bytes: new TextEncoder().encode(text) });
const serials = (units) => units.map(({ fields }) => fields.serial);

async function openProduction(logPath, sources, { text, name } = {}) {
  const production = new Production({ logPath, changed: () => undefined });
  onTestFinished(() => production.stop());
  const work = workOf(createJob(plateProject(text)));
  await production.open(name ? { ...work, job: { ...work.job, name, checksum: name } } : work);
  await production.setFieldSources(sources);
  return production;
}

async function flash(production, outcome, scanned) {
  const [unit] = await production.start([port(outcome)], scanned);
  await production.allEnded();
  return unit;
}

it('two programs that share a log never give a value twice, even when the job is revised', async () => {
  const log = useScratchData();
  const sources = { counters: { serial: 'A-098' } };
  const productions = [
    await openProduction(log, sources),
    await openProduction(log, sources, { text: 'SN {serial}' }),
  ];
  const units = await Promise.all(
    [...productions, ...productions].map((production) => production.start([port()])),
  );
  expect(serials(units.flat()).sort()).toEqual(['A-098', 'A-099', 'A-100', 'A-101']);
  expect(serials(await readLog(log)).sort()).toEqual(['A-098', 'A-099', 'A-100', 'A-101']);
});

it('says when the rows run out, and starts no unit of a refused batch', async () => {
  const log = useScratchData();
  const production = await openProduction(log, { table: table('serial\n007\n008\n') });
  expect(await refusalOf(production.start([port(), port(), port()]))).toContain('only 2 of these 3');
  expect(await refusalOf(production.start([port(), { kind: 'serial', path: 'none', baud: 7 }]))).toContain(
    '7',
  );
  expect(await readLog(log)).toEqual([]);
  expect(serials(await production.start([port(), port()]))).toEqual(['007', '008']);
  expect(production.state.supply).toEqual({ next: null, rowsLeft: 0 });
  expect(await refusalOf(production.start([port()]))).toContain('run out of rows');
  expect(await refusalOf(production.setFieldSources({ table: table('serial\n1\n1\n') }))).toMatch(
    /row 3.*as in row 2/,
  );
});

it('beside a counter, equal rows each serve one unit', async () => {
  const sources = { counters: { serial: '1' }, table: table('room\nB\nB\nC\n') };
  const production = await openProduction(useScratchData(), sources, { text: '{serial}{room}' });
  await production.start([port()]);
  expect(await production.nextValues(2)).toEqual([
    { serial: '2', room: 'B' },
    { serial: '3', room: 'C' },
  ]);
});

it('passes over a serial whose row was mended, and says why', async () => {
  const log = useScratchData();
  const open = (rows) =>
    openProduction(log, { table: table(`serial,who\n${rows}`) }, { text: '{serial} {who}' });
  const { id } = await flash(await open('SN-1,Mueler\nSN-2,Sato\n'), 'answered');
  const { next, rowsLeft, notes } = (await open('SN-1,Mueller\nSN-2,Sato\n')).state.supply;
  expect({ next, rowsLeft }).toEqual({ next: { serial: 'SN-2', who: 'Sato' }, rowsLeft: 1 });
  expect(notes.map(String)).toEqual([expect.stringMatching(`SN-1 is passed over: unit ${id}.*Mueler`)]);
});

it('gives a fixed or scanned value once in any spelling, unless it is marked not unique', async () => {
  const log = useScratchData();
  const fixed = await openProduction(log, { fixed: { serial: ' é1' } });
  expect(await refusalOf(fixed.start([port(), port()]))).toContain('would go to 2 units');
  const { id } = await flash(fixed, 'answered');
  await expect(fixed.start([port()])).rejects.toMatchObject({
    message: expect.stringContaining(`unit ${id}`),
    remedy: expect.stringContaining('flash that unit again, or'),
  });

  const scanning = await openProduction(log, { scanned: ['serial'] });
  expect(await refusalOf(scanning.start([port()]))).toContain('not been scanned');
  expect(await refusalOf(scanning.start([port()], { serial: 'e\u03011' }))).toContain(`gone to unit ${id}`);
  expect((await flash(scanning, 'sent', { serial: 'B2\r' })).fields).toEqual({ serial: 'B2' });

  const again = await flash(
    await openProduction(log, { fixed: { serial: 'B2' }, unique: { serial: false } }),
  );
  await (await openProduction(log, {})).retry(again.id, port());
  expect(serials(await readLog(log))).toEqual([' é1', 'B2', 'B2', 'B2']);
});

it.each([{ counters: { serial: '1' } }, { table: table('serial\n1\n2\n') }])(
  "warns of another job's values, and carries on or reuses them as told",
  async (sources) => {
    const log = useScratchData();
    await flash(await openProduction(log, sources, { name: 'Plate' }));
    const revised = await openProduction(log, sources, { name: 'Plate rev B' });
    const clash = { job: 'Plate', field: 'serial', value: '1', carryOn: { serial: '2' } };
    expect(revised.state.supply).toMatchObject({ next: { serial: '1' }, clash });
    for (const [otherJobs, serial] of [
      ['carry-on', '2'],
      ['reuse', '1'],
    ]) {
      expect((await revised.setFieldSources({ ...sources, otherJobs })).clash).toBeUndefined();
      expect((await flash(revised)).fields).toEqual({ serial });
    }
  },
);

it.each([
  ['{serial}', { counters: { serial: '1' } }],
  ['{room}', { table: table('room\n1\n2\n') }],
])('a port that never opened uses up no %s, and its retry repeats none', async (text, sources) => {
  const log = useScratchData();
  const production = await openProduction(log, sources, { text });
  const first = await flash(production, 'absent');
  expect(production.state.supply.next).toEqual(first.fields);
  await production.retry(first.id);
  await production.allEnded();
  const second = await flash(production, 'answered');
  expect(second.fields).toEqual(first.fields);
  const later = await openProduction(log, {}, { text });
  expect(await refusalOf(later.retry(first.id, port()))).toContain(`gone to unit ${second.id}`);
  expect((await readLog(log)).map(({ result }) => result)).toEqual(['failed', 'failed', 'answered']);
});

it('one of two racing retries wins, and no third takes the unit meanwhile', async () => {
  const log = useScratchData();
  const all = await Promise.all([0, 1, 2].map(() => openProduction(log, { counters: { serial: '1' } })));
  const { id } = await flash(all[0]);
  const raced = await Promise.allSettled(
    all.slice(1).map((production) => production.retry(id, port('slow'))),
  );
  expect(raced.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(await refusalOf(all[0].retry(id))).toContain('is being flashed');
  expect((await readLog(log)).map(({ result }) => result)).toEqual(['failed', 'flashing']);
});

it.each([
  ['answered', undefined, false],
  ['answered', 'passed', false],
  ['answered', 'rejected', true],
  ['sent', undefined, true],
  ['sent', 'passed', false],
])('a unit that is %s with the verdict %s can be flashed again: %s', async (outcome, verdict, allowed) => {
  const log = useScratchData();
  const production = await openProduction(log, { counters: { serial: '1' } });
  const { id } = await flash(production, outcome);
  if (verdict) await production.judge(id, verdict);
  expect(production.state.units[0].verdict).toBe(verdict);
  expect(parse(Buffer.from(logToCsv(await readLog(log))), { bom: true })[1].at(-1)).toBe(verdict ?? '');
  if (!allowed) return expect(await refusalOf(production.retry(id))).toContain('is done');
  await production.retry(id, port());
  await production.allEnded();
  expect(production.state.units).toMatchObject([{ attempt: 2, fields: { serial: '1' } }]);
  expect(await refusalOf(production.judge(id, 'passed'))).toContain('takes no verdict');
});

it('says which trailing rows of the table were skipped', () => {
  const file = { ...table('serial\nA1\nA2\nA3\n\nTotal\n'), trailingRows: 'skip' };
  const { rowsLeft, notes } = createSupply(['serial'], { table: file }).look(nothingGiven());
  expect([rowsLeft, notes.map(String)]).toEqual([3, ['Skipped in units.csv: row 6 ("Total").']]);
});

it('counts and reads typed values, and needs no source for an optional field', () => {
  const fields = [
    { name: 'n', type: 'number', sample: 1 },
    { name: 'ok', type: 'switch', sample: true, optional: true },
  ].map((field) => fieldSchema.parse(field));
  const { job, check } = workOf(createJob({ ...plateProject('{n} {ok}'), fields }));
  function taken(sources) {
    const supply = createSupply(job.fieldNames, sources, job.uniqueNames, job.optionalNames);
    supply.judge(check);
    return supply.take(nothingGiven(), 2);
  }
  expect(taken({ counters: { n: '7' } })).toEqual([{ n: '7' }, { n: '8' }]);
  expect(taken({ table: table('n\n1\n2\n') })).toEqual([{ n: '1' }, { n: '2' }]);
  expect(taken({ table: table('n,ok\n1,no\n2,yes\n') })).toEqual([
    { n: '1', ok: 'no' },
    { n: '2', ok: 'yes' },
  ]);
  expect(() => taken({ table: table('n\n1\n101\n') })).toThrow('cannot be 101');
  expect(() => taken({ counters: { n: '7' }, unique: { ok: true } })).toThrow('{ok} is unique');
});

it('compares the values of a number field as they show, in the log and in a table', async () => {
  const log = useScratchData();
  const fields = [fieldSchema.parse({ name: 'serial', type: 'number', sample: 1 })];
  async function open(sources) {
    const production = new Production({ logPath: log, changed: () => undefined });
    onTestFinished(() => production.stop());
    await production.open(workOf(createJob({ ...plateProject('{serial}'), fields })));
    await production.setFieldSources(sources);
    return production;
  }
  const first = await open({ scanned: ['serial'] });
  await flash(first, 'answered', { serial: '07' });
  for (const production of [first, await open({ scanned: ['serial'] })])
    for (const serial of ['7', '007', '7.0', '+7', '6.9'])
      await expect(flash(production, 'answered', { serial })).rejects.toThrow('has gone to unit');
  expect(await (await open({ counters: { serial: '6' } })).nextValues(2)).toEqual([
    { serial: '6' },
    { serial: '8' },
  ]);
  expect(await (await open({ table: table('serial\n7\n9') })).nextValues(1)).toEqual([{ serial: '9' }]);
  await expect(open({ table: table('serial\n8\n08') })).rejects.toThrow('as in row 2');
  await expect(open({ counters: { serial: '0.1' } })).rejects.toThrow('cannot count from "0.1"');
});
