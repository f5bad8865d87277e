import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { textChecksum } from '@vfd-studio/design/output';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';
import { startVfd } from '../../test-support/vfd.ts';

const DESIGN = JSON.parse(readFileSync('assets/examples/dashboard.vfdproj', 'utf8'));

function rig() {
  const cwd = scratchFolder();
  const at = (path) => join(cwd, 'lib', 'meter', path);
  function exportAs(name, output = 'lib/meter') {
    writeFileSync(join(cwd, 'p.vfdproj'), JSON.stringify({ ...DESIGN, name }));
    return startVfd(['export', 'p.vfdproj', '--format', 'c-library', '-o', output, '--json'], { cwd }).result;
  }
  return { cwd, at, exportAs, read: (path) => readFileSync(at(path), 'utf8') };
}

it('writes a library as a folder, or as a zip of the same files', async () => {
  const { cwd, exportAs, read } = rig();
  const { files } = JSON.parse((await exportAs('Meter')).stdout);
  expect(files.toSorted()).toEqual([
    '.vfd-export',
    'CMakeLists.txt',
    'README.md',
    'examples/meter/meter.ino',
    'library.json',
    'library.properties',
    'src/vfd_meter.c',
    'src/vfd_meter.h',
  ]);
  await exportAs('Meter', 'meter.ZIP');
  const zipped = Object.entries(unzipSync(readFileSync(join(cwd, 'meter.ZIP'))));
  expect(zipped.map(([path, bytes]) => [path, strFromU8(bytes)])).toEqual(
    files.map((path) => [`vfd_meter/${path}`, read(path)]),
  );
  expect((await exportAs('Meter', 'meter.ZIP/')).stderr).toContain(
    'a file stands where its folder should be',
  );
});

it("replaces its earlier export, and leaves the user's files and edits", async () => {
  const { at, exportAs, read } = rig();
  await exportAs('Meter');
  for (const path of ['src/mine.c', 'README.md', '../outside.txt']) writeFileSync(at(path), 'mine');
  writeFileSync(at('.vfd-export'), `${read('.vfd-export')}${textChecksum('mine')}  ../outside.txt\n`);
  writeFileSync(at('src/vfd_meter.c'), read('src/vfd_meter.c').replaceAll('\n', '\r\n'));
  expect((await exportAs('Gauge')).stderr).toContain('README.md is left as it is');
  expect(readdirSync(at('src')).sort()).toEqual(['mine.c', 'vfd_gauge.c', 'vfd_gauge.h']);
  expect(existsSync(at('examples/meter'))).toBe(false);
  expect([read('README.md'), read('../outside.txt')]).toEqual(['mine', 'mine']);

  writeFileSync(at('src/vfd_gauge.c'), 'edited');
  const refused = await exportAs('Gauge');
  expect(refused.code).not.toBe(0);
  expect(refused.stdout + refused.stderr).toContain('would be lost');
  expect(read('src/vfd_gauge.c')).toBe('edited');
});
