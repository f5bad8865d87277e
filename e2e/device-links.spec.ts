import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { hasPty, openPtyPair } from '../test-support/pty.ts';
import { startVfd } from '../test-support/vfd.ts';
import { bringFiles, button, deviceStatus, newProject } from './support/window.ts';
import { whitePng } from './support/pictures.ts';
import { expect, test } from './support/studio.ts';

const BRIDGES = ['los-panel', 'vdr-lcd', 'lcdserializer', 'picanlcd'].map((id) => `Serial bridge: ${id}`);
const BUSES = ['parallel M68', 'parallel i80', 'synchronous serial'].map((bus) => `Arduino: ${bus}`);

async function typePort(page: Page, path: string) {
  await button(page, /^Device:/).click();
  await page.getByRole('radio', { name: 'Another serial port' }).click();
  await page.getByRole('textbox', { name: 'Port' }).fill(path);
}

async function chooseLink(page: Page, name: string) {
  await page.getByRole('combobox', { name: 'Link' }).click();
  await page.getByRole('option', { name }).click();
}

const pin = (page: Page, signal: string) =>
  page.getByRole('spinbutton', { name: `${signal} pin`, exact: true });

for (const [model, links, i2c] of [
  ['GP1212A02A', ['Serial cable', 'Arduino: I²C'], process.platform === 'linux'],
  ['VFM204SDA1-3', [...BRIDGES, ...BUSES], false],
] as const) {
  test(`the ${model} is offered just the links that it has`, async ({ studio: { page } }) => {
    await newProject(page, model);
    await typePort(page, 'unused');
    await expect(page.getByRole('radio', { name: 'I²C bus' })).toHaveCount(i2c ? 1 : 0);
    await page.getByRole('combobox', { name: 'Link' }).click();
    await expect(page.getByRole('option')).toHaveText([...links]);
  });
}

test('a pin map is checked as it is typed, and remembered', async ({ studio: { page, projectsFolder } }) => {
  const port = join(projectsFolder, 'no-such-board');
  await newProject(page, 'VFM204SDA1-3');
  await typePort(page, port);
  await chooseLink(page, 'Arduino: parallel M68');
  await expect(pin(page, 'D0')).toBeHidden();
  await page.getByText('8 bits').click();
  await pin(page, 'D0').fill('2');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('alert')).toContainText('RS and D0 are both on pin 2.');
  await expect(button(page, 'Connect')).toBeDisabled();
  await pin(page, 'RS').fill('14');
  await page.keyboard.press('Tab');
  await button(page, 'Connect').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('no-such-board');

  await page.reload();
  await newProject(page, 'VFM204SDA1-3');
  await typePort(page, port);
  await chooseLink(page, 'Arduino: parallel M68');
  await expect(pin(page, 'RS')).toHaveValue('14');
  await expect(pin(page, 'D0')).toHaveValue('2');
  await button(page, 'Reset the pins').click();
  await expect(pin(page, 'RS')).toHaveValue('2');
});

test('Send goes through the chosen bridge', async ({ studio: { page, projectsFolder } }) => {
  test.skip(!hasPty, 'This system has no pseudo-terminals.');
  const cable = await openPtyPair();
  const picture = join(projectsFolder, 'glass.pgm');
  const far = ['--bridge', 'picanlcd', '--port', cable.module, '-o', picture];
  const virtual = startVfd(['virtual', '-m', 'vfm204', ...far]);
  try {
    await virtual.printed(/listening/);
    await newProject(page, 'VFM204SDA1-3');
    await typePort(page, cable.host);
    await chooseLink(page, 'Serial bridge: picanlcd');
    await button(page, 'Connect').click();
    await expect(deviceStatus(page)).toContainText('picanlcd');
    await bringFiles(page, 'drop', await whitePng('small.png', 10, 6));
    await expect(button(page, 'Undo import picture')).toBeEnabled();
    await button(page, 'Send').click();
    await expect
      .poll(async () => (await readFile(picture)).subarray(-100 * 32).filter(Boolean).length)
      .toBe(60);
  } finally {
    await virtual.stop();
    await cable.close();
  }
});
