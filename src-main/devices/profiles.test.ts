import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Target } from '@vfd-studio/api';
import { Command } from 'commander';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { addTargetOptions, chooseTarget } from '../cli/target.ts';
import { deleteProfile, listSavedLinks, rememberLink, saveProfile } from './profiles.ts';

const target: Target = { kind: 'serial', path: 'COM3', baud: 38400, parity: 'odd' };
const profile = { name: 'Bench', moduleId: 'gp1212a02a', target };
let folder: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'vfd-profiles-'));
  vi.stubEnv('VFD_STUDIO_DATA', folder);
});
afterEach(async () => {
  vi.unstubAllEnvs();
  await rm(folder, { recursive: true });
});

const store = (content: object) =>
  writeFile(join(folder, 'settings.json'), JSON.stringify({ format: 'vfd-studio-settings', ...content }));

async function targetFor(...words: string[]) {
  const command = addTargetOptions(new Command().option('--module <id>')).action(() => undefined);
  return chooseTarget((await command.parseAsync(words, { from: 'user' })).opts());
}

it('keeps one profile a name, whatever its case, and the last link of each module', async () => {
  await saveProfile(folder, profile);
  await saveProfile(folder, { ...profile, name: '__proto__' });
  await saveProfile(folder, { ...profile, name: ' BENCH ' });
  await deleteProfile(folder, '__proto__');
  await rememberLink(folder, 'gp1212a02a', target);
  expect(await listSavedLinks(folder)).toEqual({
    profiles: [{ ...profile, name: 'BENCH' }],
    lastUsed: { gp1212a02a: target },
  });
});

it('refuses a bad name, and a speed that the module lacks', async () => {
  for (const name of [' ', 'a\nb', 'x'.repeat(61)])
    await expect(saveProfile(folder, { ...profile, name })).rejects.toThrow('this name');
  await expect(saveProfile(folder, { ...profile, moduleId: 'tgp1118ba4' })).rejects.toThrow('38400 baud');
});

it('passes over a damaged profile, and keeps it in the file', async () => {
  await store({ version: 1, profiles: [{ name: 'Half' }] });
  await saveProfile(folder, profile);
  expect((await listSavedLinks(folder)).profiles).toEqual([profile]);
  expect(await readFile(join(folder, 'settings.json'), 'utf8')).toContain('Half');
});

it('says when a profile could not be stored', async () => {
  await store({ version: 99 });
  await expect(saveProfile(folder, profile)).rejects.toThrow('could not be stored');
});

it.each<Target>([
  target,
  { kind: 'usb' },
  { kind: 'i2c', bus: 0, flashWaitMs: 0 },
  { kind: 'firmata', path: 'COM4', bus: 'm68', busWidth: 8, pins: { RS: 12 } },
])('gives a $kind target to --profile', async (saved) => {
  await saveProfile(folder, { ...profile, target: saved });
  expect(await targetFor('--profile', 'bench')).toEqual(saved);
});

it('lets options win over a profile, and refuses an unknown one or another module’s', async () => {
  await saveProfile(folder, profile);
  expect(await targetFor('--profile', 'Bench', '--port', 'COM9')).toEqual({ ...target, path: 'COM9' });
  await expect(targetFor('--profile', 'Line')).rejects.toMatchObject({ remedy: 'Use one of: Bench.' });
  await expect(targetFor('--profile', 'Bench', '--module', 'vfm204')).rejects.toThrow('not vfm204');
});
