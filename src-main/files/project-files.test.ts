import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';
import { readProjectFile, writeProjectFile } from './project-files.ts';

const old = readFileSync('src-main/files/samples/project-1.vfdproj');

async function openOld() {
  const folder = scratchFolder();
  const path = join(folder, '看板.vfdproj');
  writeFileSync(path, old);
  return { folder, path, project: await readProjectFile(path) };
}

test('the first save over a file of version 1 keeps a copy of it, and the next does not', async () => {
  const { folder, path, project } = await openOld();
  expect((await writeProjectFile(path, project)).keptCopy).toBe('看板 (format 1).vfdproj');
  expect(readFileSync(join(folder, '看板 (format 1).vfdproj'))).toEqual(old);
  expect(JSON.parse(readFileSync(path, 'utf8')).version).toBe(2);
  expect((await writeProjectFile(path, project)).keptCopy).toBeUndefined();
  expect(readdirSync(folder)).toHaveLength(2);
});

test('the copy replaces no other file, and is not made twice', async () => {
  const { folder, path, project } = await openOld();
  writeFileSync(join(folder, '看板 (format 1).vfdproj'), 'other');
  for (let time = 0; time < 2; time++) {
    writeFileSync(path, old);
    expect((await writeProjectFile(path, project)).keptCopy).toBe('看板 (format 1, copy 2).vfdproj');
  }
  expect(readFileSync(join(folder, '看板 (format 1).vfdproj'), 'utf8')).toBe('other');
});

test('where no copy can be made, the file stays as it is', async () => {
  const { folder, project } = await openOld();
  // The copy's name would pass the 255 bytes that file systems allow.
  const path = join(folder, `${'a'.repeat(245)}.vfdproj`);
  writeFileSync(path, old);
  await expect(writeProjectFile(path, project)).rejects.toThrow('(format 1)');
  expect(readFileSync(path)).toEqual(old);
});
