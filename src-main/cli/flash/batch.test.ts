import { dirname } from 'node:path';
import { serializeProject } from '@vfd-studio/design/model';
import { createJob, jobSteps, serializeJob } from '@vfd-studio/design/output';
import { getModule } from '@vfd-studio/protocol';
import { parse } from 'csv-parse/sync';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { flashOf, plateProject, plugModule, useScratchData } from '../../../test-support/production-rig.ts';
import { scratchFolder } from '../../../test-support/cli-files.ts';
import { hasPty } from '../../../test-support/pty.ts';
import { startVfd } from '../../../test-support/vfd.ts';
import { readLog } from '../../production/flash-log.ts';
import { saveProfile } from '../../devices/profiles.ts';
import { flashBatch } from './batch.ts';
import { chooseTargets } from './options.ts';

function jobFolder() {
  const log = useScratchData();
  const folder = scratchFolder();
  const job = createJob(plateProject());
  folder.write('plate.vfdjob', serializeJob(job));
  folder.write('plate.vfdproj', serializeProject(plateProject()));
  return { ...folder, job, log };
}

describe.runIf(hasPty)('vfd flash', () => {
  it('flashes 16 modules at once with one unplugged: 15 right, one failed, the log true', async () => {
    const { vfd, write, read, job } = jobFolder();
    const UNPLUGGED = 6;
    const serials = Array.from({ length: 16 }, (_, n) => String(n + 1).padStart(4, '0'));
    write('units.csv', `Batch 7\r\nserial;note\r\n${serials.map((serial) => `${serial};x\r\n`).join('')}`);
    const modules = await Promise.all(
      serials.map((_, n) =>
        plugModule((bytes) => {
          if (n === UNPLUGGED && bytes > 500) void modules[n].unplug();
        }),
      ),
    );
    const ports = modules.flatMap(({ port }) => ['--port', port]);
    const { code, stdout, stderr } = await vfd(
      'flash plate.vfdjob --yes --json --csv units.csv --operator =A1',
      ...ports,
    );

    expect(stderr).toContain('1 of 16 units failed');
    expect(code).toBe(1);
    const each = (good, bad) =>
      serials.map((serial, n) => (n === UNPLUGGED ? bad : good.replace('#', serial)));
    expect(JSON.parse(stdout).units.map(({ status }) => status)).toEqual(each('done', 'failed'));
    expect(modules.map((module) => module.boot())).toEqual(each('No.#', 'UPLOAD INCOMPLETE'));

    for (const [n, serial] of serials.entries()) {
      const clean = getModule(job.module).createEmulator();
      for (const { command } of jobSteps(job, { fields: { serial } })) clean.apply(command);
      expect(modules[n].flash() === flashOf(clean), `unit ${serial}`).toBe(n !== UNPLUGGED);
    }

    await vfd('log -o log.csv');
    const rows = parse(read('log.csv'), { bom: true, columns: true });
    expect(rows.map(({ result }) => result)).toEqual(each('answered', 'failed'));
    expect(rows).toMatchObject(
      modules.map(({ port }, n) => ({
        port,
        operator: "'=A1",
        checksum: job.checksum,
        '{serial}': `'${serials[n]}`,
        firmwareId: "'00.10",
        message: n === UNPLUGGED ? expect.stringMatching(/\S/) : '',
      })),
    );

    const { port, boot } = await plugModule();
    const retried = await vfd('flash plate.vfdproj --yes --retry', rows[UNPLUGGED].unit, '--port', port);
    expect(retried.code).toBe(0);
    expect(retried.stdout).toMatch(/firmware 00\.10\) answered after each flash.*cannot be read back/);
    expect(boot()).toBe('No.0007');
  }, 120_000);

  it('a killed upload reads as interrupted, and its value goes only to its retry', async () => {
    const { vfd, path, log } = jobFolder();
    let running = undefined;
    const victim = await plugModule((bytes) => bytes > 500 && running.child.kill('SIGKILL'));
    const counted = ['--yes', '--counter', 'serial=A-09', '--port'];
    running = startVfd(['flash', path('plate.vfdjob'), ...counted, victim.port]);
    expect((await running.result).code).toBeNull();
    const [killed] = await readLog(log);
    expect(killed).toMatchObject({ result: 'interrupted', fields: { serial: 'A-09' } });

    const next = await plugModule();
    const runs = await Promise.all([
      vfd('flash plate.vfdjob', ...counted, next.port),
      vfd('flash plate.vfdjob --yes --retry', killed.unit, '--port', victim.port),
    ]);
    expect(runs).toMatchObject([{ code: 0 }, { code: 0 }]);
    expect([victim.boot(), next.boot()]).toEqual(['No.A-09', 'No.A-10']);
  });

  it('prints the plan, and without --yes sends and logs nothing', async () => {
    const { vfd, log } = jobFolder();
    const heard = vi.fn();
    const { port } = await plugModule(heard);
    const { code, stderr } = await vfd('flash plate.vfdjob --counter serial=01 --port', port);
    expect(stderr).toMatch(/Erases: .*sector.*\nSends: .* bytes.*\nUnit: .*serial=01\n.*\nAdd --yes/);
    expect(code).toBe(2);
    expect(heard).not.toHaveBeenCalled();
    expect(await readLog(log)).toEqual([]);
  });

  it("refuses another module's profile before any byte", async () => {
    const { vfd, log } = jobFolder();
    const heard = vi.fn();
    const target = { kind: 'serial', path: (await plugModule(heard)).port };
    await saveProfile(dirname(log), { name: 'Line', moduleId: 'vfm204', target });
    const { code, stderr } = await vfd('flash plate.vfdjob --yes --set serial=1 --profile Line');
    expect(stderr).toContain('is for the module vfm204, not gp1212a02a');
    expect(code).toBe(2);
    expect(heard).not.toHaveBeenCalled();
    expect(await readLog(log)).toEqual([]);
  });

  it('--watch ends by itself after the last row', async () => {
    const { job, write, path } = jobFolder();
    write('units.csv', 'serial\n007\n');
    const { port, boot } = await plugModule();
    const [stderr] = [process.stderr, process.stdout].map((stream) =>
      vi.spyOn(stream, 'write').mockReturnValue(true),
    );
    onTestFinished(() => vi.restoreAllMocks());
    const listPaths = vi.fn().mockResolvedValueOnce([]).mockResolvedValue([port]);
    const options = { watch: true, yes: true, csv: path('units.csv') };
    await flashBatch(job, chooseTargets(options), options, { listPaths, watchIntervalMs: 5 });
    expect(stderr.mock.calls.join('')).toContain('has run out of rows');
    expect(boot()).toBe('No.007');
  });
});
