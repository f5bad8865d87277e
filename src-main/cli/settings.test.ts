import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';
import { runVfd } from '../../test-support/vfd.ts';

test.each([
  ['{"format": "vfd-st', 'is damaged'],
  ['{"format": "vfd-studio-settings", "version": 2}', 'is from a newer VFD Studio'],
])('a profile that is missing because of the settings file says so (%#)', async (text, cause) => {
  const folder = scratchFolder();
  const path = join(folder, 'settings.json');
  writeFileSync(path, text);
  const args = ['show', '-m', 'vfm204', '--text', 'Hi', '--profile', 'Bench'];
  const { code, stderr } = await runVfd(args, { env: { VFD_STUDIO_DATA: folder } });
  expect(stderr).toContain(`warning: ${path} ${cause}`);
  expect([code, readFileSync(path, 'utf8')]).toEqual([2, text]);
});
