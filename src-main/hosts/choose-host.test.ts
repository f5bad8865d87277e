import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { chooseHost } from './choose-host.ts';
import { downloadElectron, findElectron } from './electron-binary.ts';
import { hasScreen } from './screen.ts';

const machine = ({ screen = true, present, downloaded } = {}) => ({
  hasScreen: screen,
  findElectron: () => present,
  downloadElectron: vi.fn(async () => downloaded),
});

test.each([
  [{ open: true }, { present: 'e' }, { host: 'electron', binary: 'e' }, 0],
  [{ open: true }, { downloaded: 'e' }, { host: 'electron', binary: 'e' }, 1],
  [{ open: true }, {}, { host: 'browser', reason: 'Electron could not be downloaded' }, 1],
  [{ open: true }, { screen: false }, { host: 'browser', reason: 'there is no screen' }, 0],
  [{ open: true, host: 'browser' }, {}, { host: 'browser' }, 0],
  [{ open: false }, { present: 'e' }, { host: 'browser' }, 0],
])('%o on %o gives %o after %i downloads', async (request, state, choice, downloads) => {
  const here = machine(state);
  expect(await chooseHost(request, here)).toEqual(choice);
  expect(here.downloadElectron).toHaveBeenCalledTimes(downloads);
});

test('asking for Electron by name fails rather than falling back', async () => {
  await expect(chooseHost({ host: 'electron', open: true }, machine())).rejects.toMatchObject({
    remedy: 'Use --host browser.',
  });
});

test.each([
  [{}, 'linux', false],
  [{ WAYLAND_DISPLAY: 'wayland-0' }, 'linux', true],
  [{ DISPLAY: ':10', SSH_CONNECTION: 'x' }, 'linux', true],
  [{}, 'win32', true],
  [{ SSH_CONNECTION: 'x' }, 'darwin', false],
])('%o on %s has a screen: %s', (env, platform, expected) => {
  expect(hasScreen(env, platform)).toBe(expected);
});

function packageWithInstaller(script) {
  const folder = mkdtempSync(join(tmpdir(), 'vfd-installer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'install.js'), script);
  return folder;
}

test('finds the binary that an installer leaves', async () => {
  const folder = packageWithInstaller(`const fs = require('fs'); process.chdir(__dirname);
    fs.mkdirSync('dist'); fs.writeFileSync('dist/binary', ''); fs.writeFileSync('path.txt', 'binary');`);
  expect(findElectron(folder)).toBeUndefined();
  expect(await downloadElectron(folder)).toBe(join(folder, 'dist', 'binary'));
});

test('gives up on an installer that fails or never ends', async () => {
  expect(await downloadElectron(packageWithInstaller('process.exit(1)'))).toBeUndefined();
  expect(await downloadElectron(packageWithInstaller('setInterval(() => {}, 1000)'), 50)).toBeUndefined();
});
