import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serializeProject } from '@vfd-studio/design/model';
import { expect, it } from 'vitest';
import { projectOfCels } from '../../test-support/exports/projects.ts';
import { scratchFolder } from '../../test-support/files.ts';
import { runVfd } from '../../test-support/vfd.ts';

async function exportWith(...args) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'a.vfdproj'), serializeProject(projectOfCels('gp1212a02a', [['#00', '0#0']])));
  return { ...(await runVfd(['export', 'a.vfdproj', ...args], { cwd })), out: join(cwd, 'out') };
}

it("takes an exporter's options as flags", async () => {
  const options = ['--scene', 'Logo', '--layout', 'rows', '--invert', '--json'];
  const { code, stdout, out } = await exportWith('--format', 'bin', '-o', 'out', ...options);
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ format: 'bin', bytes: 2 });
  expect([...readFileSync(out)]).toEqual([0b0110_0000, 0b1010_0000]);
});

it.each([
  [['--format', 'doc', '-o', 'out'], /no format "doc".*\n.*png, /],
  [['--format', 'png', '-o', 'out', '--scene', '2'], /Use one of: 1 \(Logo\)/],
  [['--format', 'png', '-o', 'a.vfdproj'], /is being read/],
])('refuses %j', async (args, message) => {
  const { code, stderr, out } = await exportWith(...args);
  expect([code, existsSync(out)]).toEqual([2, false]);
  expect(stderr).toMatch(message);
});
