import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { hasPty, openPtyPair } from '../test-support/pty.ts';
import { runVfd, startVirtual } from '../test-support/vfd.ts';
import { button, chooseOption, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const drawing = (page: Page, name: string) => page.getByRole('img', { name });

test('with no design, a technician sees the jumpers, finds the speed and saves a profile', async ({
  studio: { page, projectsFolder },
}) => {
  test.skip(!hasPty, 'needs a pseudo-terminal');
  test.slow();
  await button(page, 'Set up a module').click();
  await page.getByRole('radio', { name: 'GU140x16G-7806A' }).click();
  await expect(drawing(page, 'CN5: pins illegible')).toBeVisible();
  await expect(button(page, 'Find baud and parity')).toBeHidden();
  await chooseOption(page, 'Interface', 'Parallel i80');
  await expect(drawing(page, '5 /WR, 6 /RD')).toBeVisible();

  await page.getByRole('radio', { name: 'GP1212A02A' }).click();
  await chooseOption(page, 'Baud rate', '38,400');
  await page.getByRole('radio', { name: 'Odd' }).click();
  await expect(drawing(page, 'J1 Open, J2 Short, J3 Short, J4 Short, J5 Short, J6 Open')).toBeVisible();

  const pty = await openPtyPair();
  await page.getByRole('textbox', { name: 'Port' }).fill(pty.host);
  await button(page, 'Find baud and parity').click();
  await expect(page.getByRole('status', { name: 'Search' })).toContainText('Trying');
  await button(page, 'Stop searching').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  const virtual = await startVirtual('gp1212a02a', pty.module, join(projectsFolder, 'glass.png'));
  try {
    // A pseudo-terminal has no speed, so the first setting answers.
    await button(page, 'Find baud and parity').click();
    await expect(page.getByRole('status', { name: 'Search' })).toContainText(
      '9600 baud, no parity, with firmware 00.10',
    );
    await expect(drawing(page, 'J1 Open, J2 Open, J3 Open, J4 Open')).toBeVisible();
    await page.getByRole('textbox', { name: 'Profile name' }).fill('Bench 1');
    await page.keyboard.press('Enter');
    await expect(button(page, 'Bench 1')).toBeVisible();

    const env = { VFD_STUDIO_DATA: join(projectsFolder, '..', 'data') };
    const shown = await runVfd(['show', '-m', 'gp1212a02a', '--text', 'Hi', '--profile', 'Bench 1'], { env });
    expect(shown).toMatchObject({ code: 0 });
    const probed = await runVfd(['ports', '--probe', pty.host, '-m', 'gp1212a02a', '--json']);
    expect(JSON.parse(probed.stdout)).toMatchObject({ baud: 9600, parity: 'none', firmwareId: '00.10' });

    await button(page, 'Connect').click();
    await expect(page.getByRole('status', { name: 'Connected to' })).toContainText(pty.host);
    await button(page, 'Disconnect').click();
    await expect(page.getByRole('status', { name: 'Connected to' })).toHaveText('Virtual display');
    await page.reload();
    await newProject(page);
    await button(page, 'Device').click();
    await button(page, /^Device:/).click();
    const dialog = page.getByRole('dialog');
    await expect(dialog.getByRole('textbox', { name: 'Port' })).toHaveValue(pty.host);
    await dialog.getByRole('radio', { name: 'Virtual display' }).click();
    await button(dialog, 'Bench 1').click();
    await expect(dialog.getByRole('textbox', { name: 'Port' })).toHaveValue(pty.host);
  } finally {
    await virtual.stop();
    await pty.close();
  }
});
