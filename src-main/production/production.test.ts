import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '@vfd-studio/design/model';
import { createJob, serializeJob } from '@vfd-studio/design/output';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createStudioClient } from '../../src-api/client.ts';
import { plateProject, plugModule, useScratchData } from '../../test-support/production-rig.ts';
import { refusalOf, scratchFolder } from '../../test-support/files.ts';
import { hasPty } from '../../test-support/pty.ts';
import { createServices } from '../services/services.ts';
import { Production } from './production.ts';
import { readLog } from './flash-log.ts';
import { workOf } from './job-work.ts';

const virtual = { kind: 'virtual' };
/** A unit on a port that is not there fails at once. */
const absent = () => ({ kind: 'serial', path: join(scratchFolder(), 'absent') });
const serial = ({ port }) => ({ kind: 'serial', path: port });
const table = (text) => ({ name: 'units.csv', bytes: new TextEncoder().encode(text) });
const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 10 });

async function openProduction(logPath, sources, { text, ...options } = {}) {
  const production = new Production({ logPath, changed: () => undefined, watchIntervalMs: 5, ...options });
  onTestFinished(() => production.stop());
  await production.open(workOf(createJob(plateProject(text))));
  await production.setFieldSources(sources);
  return production;
}

it.runIf(hasPty)('the application cancels one unit, and its retry keeps its values', async () => {
  const log = useScratchData();
  const services = createServices();
  onTestFinished(() => services.close());
  const api = createStudioClient({ call: services.dispatch, listen: services.listen });
  let state;
  api.on('productionChanged', (changed) => (state = changed));
  let loggedAtFirstByte;
  const modules = [
    await plugModule(() => (loggedAtFirstByte ??= readFileSync(log, 'utf8'))),
    await plugModule(),
  ];
  await api.openProductionJob(
    'plate.vfdjob',
    new TextEncoder().encode(serializeJob(createJob(plateProject()))),
  );
  await api.setOperator('Line 2');
  await api.setFieldSources({ counters: { serial: '01' } });
  expect((await api.planUnit(serial(modules[0]))).erases).not.toEqual([]);
  const [first, second] = await api.startUnits(modules.map(serial));
  expect(await refusalOf(api.startUnits([serial(modules[0])]))).toContain('two units at once');
  await api.cancelUnit(second.id);
  await until(() => expect(state.units.map(({ status }) => status)).toEqual(['done', 'cancelled']));
  expect(loggedAtFirstByte).toContain(first.id);
  expect(await refusalOf(api.retryUnit(first.id))).toContain('is done');

  await api.retryUnit(second.id, undefined);
  expect((await api.readFlashLog()).at(-1).result).toBe('flashing');
  await until(() => expect(state.units[1]).toMatchObject({ status: 'done', attempt: 2 }));
  expect(modules.map((module) => module.boot())).toEqual(['No.01', 'No.02']);
  expect(await api.readFlashLog()).toMatchObject([
    { result: 'answered', operator: 'Line 2' },
    { result: 'cancelled', fields: { serial: '02' } },
    { result: 'answered', fields: { serial: '02' }, unit: second.id },
  ]);
});

it.runIf(hasPty)('auto-flash takes only ports that appear after it was armed', async () => {
  const touched = new Set();
  const [old, fresh, extra] = await Promise.all([0, 1, 2].map((n) => plugModule(() => touched.add(n))));
  let plugged = [old];
  let looks = 0;
  const listPaths = async () => {
    // A list that fails must not make the old port look new afterwards.
    if (++looks === 2) throw new Error('busy');
    return plugged.map(({ port }) => port);
  };
  const production = await openProduction(useScratchData(), { table: table('serial\n007\n') }, { listPaths });
  await production.setAutoFlash(serial(old));
  await until(() => expect(looks).toBeGreaterThan(5));
  plugged = [old, fresh];
  await until(() => expect(production.state.units).toMatchObject([{ port: fresh.port, status: 'done' }]));
  plugged = [old, fresh, extra];
  await until(() => expect(production.state.autoFlash).toBe(false));
  expect(production.state.autoFlashFault.message.text).toContain('run out of rows');
  expect([...touched]).toEqual([1]);
  expect(fresh.boot()).toBe('No.007');
});

it.runIf(hasPty)('a unit whose end cannot be logged is not called done', async () => {
  const log = useScratchData();
  const production = await openProduction(log, { fixed: { serial: '1' } });
  await production.start([serial(await plugModule())]);
  rmSync(log);
  mkdirSync(log);
  await production.allEnded();
  expect(production.state.units).toMatchObject([
    { status: 'failed', fault: { message: { text: expect.stringContaining('not logged') } } },
  ]);
});

it.each([{ counters: { serial: '007' } }, { table: table('serial\n007\n') }])(
  'a practice run uses up no value and is not logged',
  async (sources) => {
    const log = useScratchData();
    const production = await openProduction(log, sources);
    const [{ id }] = await production.start([virtual]);
    await production.allEnded();
    await production.retry(id);
    await production.allEnded();
    expect(production.state.units).toMatchObject([{ status: 'done', fields: { serial: '007' } }]);
    expect(existsSync(log)).toBe(false);
    expect(await refusalOf(production.retry(id, absent()))).toContain('virtual display');

    const [real] = await production.start([virtual, absent()]);
    await production.allEnded();
    expect(await refusalOf(production.retry(real.id, virtual))).toContain('virtual display');
    expect(await readLog(log)).toMatchObject([{ unit: real.id, fields: { serial: '007' } }]);
  },
);

it('refuses a job for a module without USB on a USB module, and logs nothing', async () => {
  const log = useScratchData();
  const production = new Production({ logPath: log, changed: () => undefined });
  await production.open(workOf(createJob(createProject('vfm204'))));
  expect(await refusalOf(production.start([{ kind: 'usb', path: absent().path }]))).toMatch(/usb|hid/i);
  expect(production.state.units).toEqual([]);
  expect(existsSync(log)).toBe(false);
});
