import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';
import { pretendPlatform } from '../../test-support/platform.ts';
import { writeAtomically } from './disk.ts';

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

/** A saved file on Windows, under a scanner that refuses the first renames of each new file. */
function scanned(refusals: number) {
  const folder = scratchFolder();
  const path = join(folder, 'sign.vfdproj');
  fs.writeFileSync(path, 'old');
  pretendPlatform('win32');
  const tries = new Map<string, number>();
  const rename = async (from, to) => {
    tries.set(from, (tries.get(from) ?? 0) + 1);
    if (tries.get(from) <= refusals) throw Object.assign(new Error('not permitted'), { code: 'EPERM' });
    fs.renameSync(from, to);
  };
  vi.spyOn(fs.promises, 'rename').mockImplementation(rename);
  vi.spyOn(fs, 'rename').mockImplementation((from, to, done) => rename(from, to).then(done, done));
  syncBuiltinESMExports();
  return {
    path,
    left: () => fs.readdirSync(folder).map((name) => fs.readFileSync(join(folder, name), 'utf8')),
  };
}

it('saves a file that a virus scanner holds for a moment', async () => {
  const { path, left } = scanned(3);
  await writeAtomically(path, 'new');
  expect(left()).toEqual(['new']);
});

it('says that a file which stays held is in use, and leaves it whole', async () => {
  const { path, left } = scanned(Infinity);
  await expect(writeAtomically(path, 'new')).rejects.toThrow('another program is using it');
  expect(left()).toEqual(['old']);
});
