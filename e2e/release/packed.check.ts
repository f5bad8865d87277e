import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { electronEnvironment } from '../../src-main/hosts/electron-binary.ts';
import { APPLICATION_ROOT } from '../../src-main/system/locations.ts';
import { expectWorkingWindow, test, WELCOME } from '../packages/outside.ts';

const PACKED = [
  'linux-unpacked/vfd-studio',
  'linux-arm64-unpacked/vfd-studio',
  'win-unpacked/VFD Studio.exe',
  'win-arm64-unpacked/VFD Studio.exe',
  'mac/VFD Studio.app/Contents/MacOS/VFD Studio',
  'mac-arm64/VFD Studio.app/Contents/MacOS/VFD Studio',
].map((path) => join(APPLICATION_ROOT, 'release', path));

test('the packed application opens a project, decodes a picture and tries a serial port', async ({
  folder,
}) => {
  const program = process.env.VFD_STUDIO_PROGRAM ?? PACKED.find((path) => existsSync(path));
  if (!program)
    throw new Error('release/ holds no application. Run `npm run dist`, or set VFD_STUDIO_PROGRAM.');
  const project = join(folder, 'welcome.vfdproj');
  cpSync(join(APPLICATION_ROOT, WELCOME), project);

  // Playwright's own launcher needs Node's inspector, which a fuse switches off.
  const application = spawn(program, ['--remote-debugging-port=0', project], {
    env: electronEnvironment({ ...process.env, VFD_STUDIO_DATA: folder, VFD_STUDIO_PROJECTS: folder }),
  });
  const ended = once(application, 'exit');
  try {
    let output = '';
    for (const stream of [application.stdout, application.stderr])
      stream.on('data', (text) => (output += text));
    const listening = /DevTools listening on (ws:\S+)\s/;
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(listening);
    const [context] = (await chromium.connectOverCDP(listening.exec(output)![1])).contexts();
    await expectWorkingWindow(context.pages()[0] ?? (await context.waitForEvent('page')));
  } finally {
    // Anything gentler would ask about the unsaved picture.
    application.kill('SIGKILL');
    await ended;
  }
});
