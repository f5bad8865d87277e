import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { hasPty, openPtyPair, type PtyPair } from '../test-support/pty.ts';
import { startVirtual } from '../test-support/vfd.ts';
import { bringFiles, button, chooseSerialPort, deviceStatus, newProject } from './support/window.ts';
import { whitePng } from './support/pictures.ts';
import { expect, test as base } from './support/studio.ts';

const DOTS = 256 * 64;

/** `vfd virtual` at the far end of a cable. */
const test = base.extend<{ display: { cable: PtyPair; litDots: () => Promise<number> } }>({
  display: async ({ studio }, use) => {
    test.skip(!hasPty, 'This system has no pseudo-terminals.');
    const cable = await openPtyPair();
    const picture = join(studio.projectsFolder, 'glass.pgm');
    const virtual = await startVirtual('gp1212a02a', cable.module, picture);
    const litDots = async () => (await readFile(picture)).subarray(-DOTS).filter(Boolean).length;
    await use({ cable, litDots });
    await virtual.stop();
    await cable.close();
  },
});

test('Send goes to the virtual display until another device is chosen', async ({ studio: { page } }) => {
  await newProject(page);
  await button(page, 'Send').click();
  await expect(page.getByText(/^Sent [\d,]+ bytes to Virtual display/)).toBeVisible();
});

test('Live mirrors each edit and each undo, and only while it is on', async ({
  studio: { page },
  display,
}) => {
  await newProject(page);
  await chooseSerialPort(page, display.cable.host);
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(deviceStatus(page)).toContainText('Firmware');
  await page.getByRole('switch', { name: 'Live' }).click();
  await bringFiles(page, 'drop', await whitePng('small.png', 10, 6));
  await expect.poll(display.litDots).toBe(60);
  await bringFiles(page, 'drop', await whitePng('large.png', 20, 10));
  await expect.poll(display.litDots).toBe(200);
  await button(page, 'Undo import picture').click();
  await expect.poll(display.litDots).toBe(60);

  await page.getByRole('switch', { name: 'Live' }).click();
  await button(page, 'Redo import picture').click();
  await expect(button(page, 'Redo')).toBeDisabled();
  expect(await display.litDots()).toBe(60);
  await button(page, 'Send').click();
  await expect(page.getByText('The module answered after the last byte.')).toBeVisible();
  await expect.poll(display.litDots).toBe(200);
});

test('Live follows the frames as they play', async ({ studio: { page }, display }) => {
  await newProject(page);
  await chooseSerialPort(page, display.cable.host);
  await expect(page.getByRole('dialog')).toBeHidden();
  await bringFiles(page, 'drop', await whitePng('small.png', 10, 6));
  await button(page, 'Undo import picture').waitFor();
  await button(page, 'New empty frame').click();
  await page.getByRole('spinbutton', { name: 'Frame duration' }).fill('60000');
  await page.getByRole('option', { name: 'Frame 1,' }).click();
  await page.getByRole('switch', { name: 'Live' }).click();
  await expect.poll(display.litDots).toBe(60);
  await button(page, 'Play frames').click();
  await expect.poll(display.litDots).toBe(0);
});

test('a pulled cable is reported, and Send does not fall back on the virtual display', async ({
  studio: { page },
  display,
}) => {
  await newProject(page);
  await chooseSerialPort(page, display.cable.host);
  await expect(page.getByRole('dialog')).toBeHidden();
  await display.cable.close();
  await expect(deviceStatus(page)).toContainText('Connection lost');
  await button(page, 'Send').click();
  await expect(page.getByRole('dialog', { name: 'Choose a device' })).toBeVisible();
});

test('a missing port is explained in the picker', async ({ studio: { page, projectsFolder } }) => {
  await newProject(page);
  await chooseSerialPort(page, join(projectsFolder, 'no-such-port'));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('no-such-port');
  await page.getByRole('radio', { name: 'Virtual display' }).click();
  await button(page, 'Connect').click();
  await expect(deviceStatus(page)).toContainText('Virtual display');
});
