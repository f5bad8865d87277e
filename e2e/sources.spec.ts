import { readFile, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { hasPty, openPtyPair } from '../test-support/pty.ts';
import { startVirtual } from '../test-support/vfd.ts';
import { createItem, createProject, fieldSchema, serializeProject } from '@vfd-studio/design/model';
import type { Locator, Page } from '@playwright/test';
import { litDots, previewDots, type Dot } from './support/canvas.ts';
import { setNumber } from './support/items.ts';
import { expect, test } from './support/studio.ts';
import { bringFiles, button, chooseMenuItem, chooseSerialPort, deviceStatus } from './support/window.ts';

async function openMeter(page: Page): Promise<void> {
  const project = createProject('gp1212a02a', 'Meter');
  project.fields = [fieldSchema.parse({ name: 'level', type: 'number', sample: 1 })];
  project.scenes[0].items = [
    createItem('text', { name: 'Level', text: '{level}', font: '16x32', x: 0, y: 16 }),
  ];
  await bringFiles(page, 'drop', { name: 'meter.vfdproj', bytes: Buffer.from(serializeProject(project)) });
}

async function openDialog(page: Page): Promise<Locator> {
  await chooseMenuItem(page, 'Device', 'Sources…');
  return page.getByRole('dialog', { name: 'Sources' });
}

/** Leaves the dialog open, and gives the address. */
async function listen(page: Page): Promise<string> {
  const http = (await openDialog(page)).getByRole('region', { name: 'HTTP' });
  await setNumber(page, 'Port', 0);
  await http.getByRole('switch').click();
  return http.getByText(/^http:\/\/127\.0\.0\.1:\d+$/).innerText();
}

const post = async (address: string, level: unknown): Promise<number> =>
  (await fetch(`${address}/values`, { method: 'POST', body: JSON.stringify({ level }) })).status;

const screenDots = async (address: string): Promise<Dot[]> =>
  litDots(Buffer.from(await (await fetch(`${address}/screen.png`)).arrayBuffer()));

test.beforeEach(async ({ studio: { page } }) => {
  await page.getByRole('region', { name: 'Examples' }).locator('canvas').first().waitFor();
  await openMeter(page);
  await button(page, 'Save preview as PNG').waitFor();
});

test('the preview follows HTTP, a bad value is refused, and another project ends it', async ({
  studio: { page },
}) => {
  const ofSample = await previewDots(page);
  const address = await listen(page);
  const dialog = page.getByRole('dialog', { name: 'Sources' });
  expect(await post(address, 88)).toBe(204);
  expect(await post(address, 101)).toBe(400);
  await expect(dialog).toContainText('{level} goes from 0 to 100, so it cannot be 101.');
  await expect(dialog).toContainText('On · 1 received');
  await button(dialog, 'Done').click();

  const screen = await screenDots(address);
  expect(screen.length).toBeGreaterThan(ofSample.length);
  await expect.poll(() => previewDots(page)).toEqual(screen);
  await expect(button(page, 'Sources: HTTP')).toBeVisible();

  await openMeter(page);
  await expect(button(page, 'Sources: HTTP')).toBeHidden();
  await expect.poll(() => post(address, 5).catch(() => 'closed')).toBe('closed');
});

test('settings return after a restart, but no password, and no source is on', async ({
  studio: { page },
}) => {
  const address = await listen(page);
  const dialog = page.getByRole('dialog', { name: 'Sources' });
  await dialog.getByLabel('User name').fill('ann');
  await dialog.getByLabel('Password').fill('hunter2');
  await dialog.getByRole('switch', { name: 'MQTT' }).click();
  await expect(dialog.getByRole('alert')).toContainText("The broker's address");
  await dialog.getByRole('switch', { name: 'Shift the picture every' }).click();

  await page.reload();
  await page.getByRole('region', { name: 'Examples' }).locator('canvas').first().waitFor();
  await openMeter(page);
  await button(page, 'Save preview as PNG').waitFor();
  await openDialog(page);
  await expect(dialog.getByLabel('User name')).toHaveValue('ann');
  await expect(dialog.getByLabel('Password')).toHaveValue('');
  await expect(dialog.getByRole('switch', { name: 'Shift the picture every' })).toBeChecked();
  await expect(dialog.getByRole('switch', { name: 'HTTP' })).not.toBeChecked();
  await expect(post(address, 5)).rejects.toThrow();
});

test('Live finds an unplugged module again, and draws the latest value', async ({
  studio: { page, projectsFolder },
}) => {
  test.skip(!hasPty, 'This system has no pseudo-terminals.');
  const [port, picture] = [join(projectsFolder, 'port'), join(projectsFolder, 'glass.pgm')];
  const plugIn = async (): Promise<() => Promise<void>> => {
    const cable = await openPtyPair();
    const virtual = await startVirtual('gp1212a02a', cable.module, picture);
    await symlink(cable.host, port);
    return async () => {
      await rm(port, { force: true });
      await virtual.stop();
      await cable.close();
    };
  };
  const litOnGlass = async (): Promise<number> =>
    (await readFile(picture).catch(() => Buffer.alloc(0))).subarray(-256 * 64).filter(Boolean).length;

  let unplug = await plugIn();
  try {
    await chooseSerialPort(page, port);
    await expect(deviceStatus(page)).toContainText('Firmware');
    await page.getByRole('switch', { name: 'Live' }).click();
    const address = await listen(page);
    await button(page, 'Done').click();
    await post(address, 88);
    await expect.poll(litOnGlass).toBe((await screenDots(address)).length);

    await unplug();
    await expect(deviceStatus(page)).not.toContainText('Firmware');
    await post(address, 100);
    unplug = await plugIn();
    await expect(page.getByText('The module is connected again').first()).toBeVisible({ timeout: 15_000 });
    await expect.poll(litOnGlass).toBe((await screenDots(address)).length);
  } finally {
    await unplug();
  }
});
