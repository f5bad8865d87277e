import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import sharp from 'sharp';
import { APPLICATION_ROOT } from '../../src-main/system/locations.ts';
import { createOtf } from '../../test-support/otf.ts';
import { bringFiles, button, chooseSerialPort } from '../support/window.ts';
import { whitePng } from '../support/pictures.ts';

export const WELCOME = join('assets', 'examples', 'welcome.vfdproj');

/** Without what `npm run` adds to point at the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_PATH)/i.test(name),
  ),
);

export function shell(command: string, cwd: string) {
  return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** `folder` is an empty npm project, far from the checkout's node_modules. */
export const test = base.extend<{ folder: string }>({
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'vfd-outside-'));
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  },
});

/** For a window that was started on the Welcome example. Has its host load both decoders and the serial driver. */
export async function expectWorkingWindow(page: Page) {
  await expect(page).toHaveTitle(/^welcome.* – VFD Studio$/i);
  await bringFiles(page, 'drop', await whitePng('square.png', 8, 8));
  await expect(button(page, 'Undo import picture')).toBeVisible();
  const letter = createOtf('L', 400, [
    [
      ['move', 0, 0],
      ['line', 300, 0, -300, 700],
    ],
  ]);
  await bringFiles(page, 'drop', { name: 'letter.otf', bytes: letter });
  const fontDialog = page.getByRole('dialog', { name: 'Import font' });
  await button(fontDialog, 'Import').click();
  await expect(fontDialog).toBeHidden();
  const absent = process.platform === 'win32' ? 'COM255' : join(tmpdir(), 'vfd-no-such-port');
  await chooseSerialPort(page, absent);
  await expect(page.getByRole('dialog')).toContainText(`There is no serial port at ${absent}`);
}

/** Flashes an example with the `vfd` at `program`, and opens it in the application. */
export async function expectWorkingStudio(page: Page, folder: string, program: string, example: string) {
  const home = join(folder, 'home');
  mkdirSync(home);
  const options = {
    cwd: home,
    env: { ...env, VFD_STUDIO_DATA: home, VFD_STUDIO_PROJECTS: home, VFD_STUDIO_PORT: '0' },
  };
  const vfd = (...args: string[]) =>
    execFileSync(process.execPath, [program, ...args], { ...options, stdio: 'pipe' });

  vfd('flash', example, '--virtual');
  vfd('flash', example, '-o', 'welcome.bin');
  vfd('render', '-m', 'gp1212a02a', 'welcome.bin', '-o', 'welcome.png');
  const { channels } = await sharp(readFileSync(join(home, 'welcome.png'))).stats();
  expect(channels[0].stdev, 'some dots are lit and some dark').toBeGreaterThan(10);

  // Large enough to be decoded in a thread.
  writeFileSync(join(home, 'large.bmp'), whiteBmp(1024, 256));
  for (const picture of ['welcome.png', 'large.bmp']) vfd('show', '-m', 'gp1212a02a', picture, '--virtual');

  const host = spawn(process.execPath, [program, example, '--host', 'browser', '--no-open'], options);
  const closed = once(host, 'close');
  try {
    let output = '';
    for (const stream of [host.stdout, host.stderr]) stream.on('data', (text) => (output += text));
    await expect.poll(() => output).toMatch(/http:\S+\s/);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('response', (reply) => reply.status() >= 400 && faults.push(reply.url()));
    await page.goto(/http:\S+/.exec(output)![0]);
    await expectWorkingWindow(page);
    expect(faults).toEqual([]);
  } finally {
    host.kill();
    await closed;
  }
}

function whiteBmp(width: number, height: number) {
  const header = Buffer.alloc(54);
  const pixels = Buffer.alloc(width * height * 3, 255);
  header.write('BM');
  const fields = {
    2: header.length + pixels.length,
    10: header.length,
    14: 40,
    18: width,
    22: height,
    26: 1,
    28: 24,
  };
  for (const [offset, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(offset));
  return Buffer.concat([header, pixels]);
}

/** Packs a package of the checkout into `folder`, and returns the file's name. */
export function pack(folder: string, workspace = '.') {
  const output = shell(`npm pack --silent --pack-destination "${folder}"`, join(APPLICATION_ROOT, workspace));
  return output.trim().split('\n').at(-1)!;
}

export function install(folder: string, source: string) {
  shell(`npm install --prefer-offline --no-audit --no-fund "${source}"`, folder);
}
