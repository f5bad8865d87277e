import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createItem, createProject } from '@vfd-studio/design/model';
import { createJob, serializeJob } from '@vfd-studio/design/output';
import { Ledger } from '../src-main/production/ledger.ts';
import { findEntries } from '../src-main/production/log-entries.ts';
import { lineOf } from '../src-main/production/log-records.ts';
import { openPtyPair } from '../test-support/pty.ts';
import { startVfd } from '../test-support/vfd.ts';
import { processCost } from './support/process-cost.ts';
import { printTable, verdict } from './support/report.ts';

const UNITS = 100_000;
const RUNS = 7;
const GOAL = 1.5;

const project = createProject('gp1212a02a');
const items = [createItem('text', { name: 'Serial', text: '{serial}', font: '6x8', x: 0, y: 0 })];
const job = createJob({
  ...project,
  playback: 'loop',
  scenes: project.scenes.map((scene) => ({ ...scene, items })),
});

function unitLines(index: number): string {
  const stamp = { time: new Date(index * 300_000).toISOString(), unit: `u${1e9 + index}`, attempt: 1 };
  const about = {
    operator: 'Line 1',
    job: job.name,
    checksum: job.checksum,
    module: job.module,
    port: 'COM3',
  };
  const fields = { serial: `SN-${String(index + 1).padStart(6, '0')}` };
  return (
    lineOf({ event: 'start', ...stamp, ...about, fields }) +
    lineOf({ event: 'end', ...stamp, result: 'answered', firmwareId: '00.10' })
  );
}

function cpuMs(task: () => unknown): string {
  const before = process.cpuUsage();
  task();
  const { user, system } = process.cpuUsage(before);
  return ((user + system) / 1000).toFixed(0);
}

/** One `vfd flash` to an emulated module, whose counter must pass every unit of a log that it has not seen before. */
async function benchLog(folder: string): Promise<void> {
  const [jobPath, log] = [join(folder, 'plate.vfdjob'), join(folder, 'log.jsonl')];
  writeFileSync(jobPath, serializeJob(job));
  const year = Array.from({ length: UNITS }, (_, index) => unitLines(index)).join('');
  const pty = await openPtyPair();
  const module = startVfd(['virtual', '-m', job.module, '--port', pty.module]);
  try {
    await module.printed(/\S/);
    const flash = [
      'bin/vfd.js',
      'flash',
      jobPath,
      '--yes',
      '--counter',
      'serial=SN-000001',
      '--log',
      log,
      '--port',
      pty.host,
    ];
    const runs = Array.from({ length: RUNS }, () =>
      ['', year].map((content) => {
        writeFileSync(log, content);
        return processCost(flash);
      }),
    );
    const least = (at: number, what: 'ms' | 'megabytes'): number =>
      Math.min(...runs.map((run) => run[at]?.[what] ?? NaN));
    const rows = (['ms', 'megabytes'] as const).map((what) => {
      const [empty, full] = [least(0, what), least(1, what)];
      const goal = what === 'ms' ? `${GOAL}, ${verdict(full / empty <= GOAL)}` : '';
      return [
        what === 'ms' ? 'CPU ms' : 'Peak MB',
        empty.toFixed(0),
        full.toFixed(0),
        (full / empty).toFixed(2),
        goal,
      ];
    });
    printTable(['vfd flash', 'Empty log', '100,000 units', 'Times', 'Goal'], rows);
  } finally {
    await module.stop();
    await pty.close();
  }
  const ledger = await new Ledger(log).update();
  const queries = {
    'The first listing': { limit: 500 },
    'The newest 500': { limit: 500 },
    'A search for the oldest serial': { text: 'sn-000001' },
  };
  printTable(
    ['In the open log', 'CPU ms'],
    Object.entries(queries).map(([name, query]) => [name, cpuMs(() => findEntries(ledger, query))]),
  );
}

const folder = mkdtempSync(join(tmpdir(), 'vfd-bench-'));
process.env['VFD_STUDIO_DATA'] = folder;
await benchLog(folder).finally(() => rmSync(folder, { recursive: true }));
