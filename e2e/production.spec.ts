import { mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { createProject } from '@vfd-studio/design/model';
import { createJob, parseJob, serializeJob } from '@vfd-studio/design/output';
import { hasPty, openPtyPair } from '../test-support/pty.ts';
import { startVirtual } from '../test-support/vfd.ts';
import { button, chooseOption } from './support/window.ts';
import { expect, HOST, test } from './support/studio.ts';

test.skip(!hasPty, 'The units are behind pseudo-terminals.');

test.use({
  launchProject: async ({}, use, { outputDir }) => {
    await mkdir(outputDir, { recursive: true });
    const path = join(outputDir, 'plate.vfdjob');
    await writeFile(path, serializeJob(createJob({ ...createProject('gp1212a02a'), playback: 'loop' })));
    await writeFile(join(outputDir, 'ports'), '[]');
    process.env.VFD_STUDIO_DEVICES = join(outputDir, 'ports');
    await use(path);
    process.env.VFD_STUDIO_DEVICES = 'none';
  },
});

const row = (page: Page, port: string) =>
  page.getByRole('list', { name: 'Units' }).getByRole('listitem', { name: port });

test('a launched job shows time left, guards the window, cancels, and flashes a plugged unit', async ({
  studio: { page, projectsFolder },
}, { outputDir }) => {
  test.slow();
  const { checksum } = parseJob(await readFile(join(outputDir, 'plate.vfdjob')), 'plate');
  await expect(page.getByRole('region', { name: 'Job', exact: true })).toContainText(checksum);
  const [silent, fresh] = [await openPtyPair(), await openPtyPair()];
  const module = await startVirtual('gp1212a02a', fresh.module, join(projectsFolder, 'glass.pgm'));
  try {
    await page.getByRole('textbox', { name: 'Port path' }).fill(silent.host);
    await page.keyboard.press('Enter');
    await button(page, 'Flash').click();
    await button(page, 'Erase and flash').click();
    await expect(row(page, silent.host)).toContainText(/\d+ s left/, { timeout: 20_000 });

    // Electron asks in a native box.
    if (HOST === 'browser') {
      const asked = page.waitForEvent('dialog');
      await page.close({ runBeforeUnload: true });
      expect((await asked).type()).toBe('beforeunload');
      await (await asked).dismiss();
    }

    await button(row(page, silent.host), 'Cancel').click();
    await expect(row(page, silent.host)).toContainText(/Cancelled.*Flash again/, { timeout: 40_000 });

    await page.getByRole('switch', { name: 'Check by eye' }).click();
    const target = page.getByLabel('Target', { exact: true });
    await target.fill('1');
    await target.press('Enter');
    await chooseOption(page, 'Kind of adapter', /^Any serial port/);
    await page.getByRole('switch', { name: 'Flash each newly plugged serial port' }).click();
    await button(page, 'Erase and flash each').click();
    await expect(page.getByRole('switch', { name: 'Flashing each newly plugged unit' })).toBeChecked();
    const port = join(projectsFolder, 'ttyUSB0');
    await symlink(fresh.host, port);
    await writeFile(join(outputDir, 'ports'), JSON.stringify([{ path: port }]));
    await expect(row(page, port)).toContainText('Flashed', { timeout: 30_000 });
    await expect(page.getByRole('status', { name: 'Tally' })).toHaveText(
      '1 of 1 passed · 1 failed · Target reached',
    );
  } finally {
    await module.stop();
    await silent.close();
    await fresh.close();
  }
});
