import { spawn } from 'node:child_process';
import { createJob, serializeJob } from '@vfd-studio/design/output';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../../../test-support/cli-files.ts';
import { plateProject, plugModule, useScratchData } from '../../../test-support/production-rig.ts';
import { hasPty } from '../../../test-support/pty.ts';
import { hasShared, needsShared, sharedPath } from '../../../test-support/shared.ts';
import { readLog } from '../../production/flash-log.ts';
import { pictureLines } from './by-eye.ts';

/** A job of text alone, which flashes quickly, and a module to send it to. */
async function line(text, changes = {}) {
  const log = useScratchData();
  const folder = scratchFolder();
  const project = plateProject(text);
  const scenes = project.scenes.map((scene) => ({ ...scene, items: scene.items.slice(1) }));
  const writeJob = (more) =>
    folder.write('job.vfdjob', serializeJob(createJob({ ...project, scenes, ...changes, ...more })));
  writeJob();
  const module = await plugModule();
  const flash = (...flags) => folder.vfd('flash job.vfdjob --yes --port', module.port, ...flags);
  const serials = async () => (await readLog(log)).map(({ fields }) => fields.serial);
  return { ...folder, log, module, writeJob, flash, serials };
}

it('draws two by four dots a character, in strips where the terminal is narrow', () => {
  // Braille dots 1 and 8, then dot 4 in a picture whose last column is missing.
  const dots = Uint8Array.from('#..#.' + '.....' + '.....' + '.#..#', (dot) => (dot === '#' ? 255 : 0));
  const picture = { width: 5, height: 4, dots };
  expect(pictureLines(picture, 80)).toEqual(['┌───┐', '│⢁⠈⡀│', '└───┘']);
  expect(pictureLines(picture, 4)).toEqual(['┌──┐', '│⢁⠈┆', '└──┘', '┌─┐', '┆⡀│', '└─┘']);
});

describe.runIf(hasPty)('vfd on a production line', { timeout: 120_000 }, () => {
  it("keeps a marked field unique, and warns of another job's values", async () => {
    const { flash, writeJob, module } = await line('{lot}', {
      fields: [{ name: 'lot', sample: '', unique: true }],
    });
    expect((await flash('--set', 'lot=A1')).stdout).toMatch(/^Answered .*lot=A1[^]*1 unit: 1 answered\./);
    expect(await flash('--set', 'lot=A1')).toMatchObject({ code: 2 });
    expect(await flash('--set', 'lot=A1', '--not-unique', 'lot')).toMatchObject({ code: 0 });
    writeJob({ name: 'Rev B' });
    await flash('--counter', 'lot=A1', '--other-jobs', 'carry-on');
    expect(module.boot()).toBe('A2');
    expect((await flash('--counter', 'lot=A1')).stderr).toMatch(
      /warning: .*lot=A1.*\n.*--other-jobs carry-on/,
    );
  });

  it('takes a verdict by one key or afterwards, and retries a unit until it has passed', async () => {
    const { flash, vfd, path, module, log } = await line('{serial}');
    const flags = `--yes --by-eye --set serial=77 --port ${module.port}`;
    const command = `${process.execPath} bin/vfd.js flash ${path('job.vfdjob')} ${flags}`;
    const terminal = spawn('socat', ['-t', '5', '-', `exec:${command},pty,setsid,ctty,stderr`]);
    onTestFinished(() => void terminal.kill());
    let shown = '';
    // A key that comes before the picture is no verdict.
    terminal.stdin.write('p');
    terminal.stdout.setEncoding('utf8').on('data', (text) => {
      shown += text;
      if (text.includes('Press P')) terminal.stdin.write('r');
    });
    await new Promise((resolve) => terminal.on('close', resolve));
    expect(shown).toMatch(/[⠁-⣿][^]*REJECTED .*serial=77[^]*1 rejected by eye/);

    const [{ unit, verdict }] = await readLog(log);
    expect(verdict).toBe('rejected');
    expect(await flash('--retry', unit)).toMatchObject({ code: 0 });
    expect((await vfd('log --pass', unit)).stdout).toMatch(/answered +passed .*serial=77/);
    expect(await flash('--retry', unit)).toMatchObject({ code: 2 });
    expect(JSON.parse((await vfd('log --json REJECTED 77')).stdout)).toMatchObject([{ attempt: 1 }]);
  });

  describe.runIf(hasShared)(needsShared("technicians' tables"), () => {
    const table = (name) => ['--csv', sharedPath('inputs/units', name)];

    it('gives no serial again after a typo beside it is mended', async () => {
      const { flash, serials } = await line('{serial} {customer}');
      await flash(...table('first-run.csv'));
      expect((await flash(...table('second-run-typo-mended.csv'))).stderr).toMatch(/note: .*SN-1/);
      expect(await serials()).toEqual(['SN-1', 'SN-2']);
    });

    it.each([
      ['serial-twice.csv', '{serial} {customer}', /rows? .*3/],
      ['german-errors.csv', '{serial} {customer}', /row 2/],
      ['exponents.csv', '{serial}', /row 2/],
      ['bad-second-row.csv', '{serial} {customer}', /row 3/],
      ['total-row.csv', '{serial}', /Total[^]*--trailing-rows skip/],
    ])('refuses %s before any unit, in a dry run too', async (name, text, reason) => {
      const { flash, vfd, serials } = await line(text);
      const refused = { code: 2, stderr: expect.stringMatching(reason) };
      const runs = [flash(...table(name)), vfd('flash job.vfdjob --virtual', ...table(name))];
      expect(await Promise.all(runs)).toMatchObject([refused, refused]);
      expect(await serials()).toEqual([]);
    });

    it('flashes three units from the workbook', async () => {
      const { flash, serials } = await line('{serial}');
      const more = [await plugModule(), await plugModule()].flatMap(({ port }) => ['--port', port]);
      expect(await flash(...table('serials.xlsx'), ...more)).toMatchObject({ code: 0 });
      expect((await flash(...table('serials.xlsx'))).stderr).toContain('has run out of rows');
      expect(new Set(await serials()).size).toBe(3);
    });
  });
});
