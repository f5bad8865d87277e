import { writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { modules } from '@vfd-studio/protocol';
import { hasPty, openPtyPair } from '../test-support/pty.ts';
import { bringFiles, button, chooseOption, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const rows = (page: Page) => page.getByRole('listbox', { name: 'Commands' }).getByRole('option');
const position = (page: Page) => page.getByTestId('position');
const screenText = (page: Page) => page.getByTestId('screen-text');

async function openInspector(page: Page, model?: string) {
  await newProject(page, model);
  await button(page, 'Inspector').click();
}

async function openCapture(page: Page, buffer: Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Open capture…').first().click();
  await (await chooser).setFiles({ name: 'capture.bin', mimeType: 'application/octet-stream', buffer });
}

test("the scene's commands are listed, and Send shows as live traffic", async ({ studio: { page } }) => {
  await openInspector(page);
  await expect(rows(page).first()).toContainText('1B');
  const last = await rows(page).last().locator('.meaning').innerText();
  await page.getByRole('radio', { name: 'Live traffic' }).click();
  await expect(page.getByText('No traffic yet')).toBeVisible();
  await button(page, 'Send').click();
  await expect(rows(page).filter({ hasText: last }).first()).toBeVisible();
  await button(page, 'Clear the list').click();
  await expect(rows(page)).toHaveCount(0);
});

test('a pasted dump is stepped through, with the preview and the memory following', async ({
  studio: { page },
}) => {
  await openInspector(page);
  await button(page, 'Paste hex…').click();
  await page.getByRole('textbox', { name: 'Hex to inspect' }).fill('00000000: 1b4a 4344 4869 1b7f  .JCDHi..');
  await button(page, 'Inspect').click();
  await expect(rows(page)).toHaveText([/1B 4A 43 44.*Clear/, /48/, /69/, /1B 7F is not a command/]);
  await expect(screenText(page)).toHaveText('Hi');
  const glass = page.getByRole('img', { name: 'What the display shows' });
  const whole = await glass.screenshot();
  await button(page, 'Show memory').click();
  await rows(page).nth(1).click();
  await expect(screenText(page)).toHaveText('H');
  expect((await glass.screenshot()).equals(whole)).toBe(false);
  await expect(page.getByRole('region', { name: 'Memory' }).locator('mark').first()).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await expect(position(page)).toHaveText('1 of 4');
  await page.keyboard.press('F8');
  await expect(position(page)).toHaveText('4 of 4');
});

test("a capture is read as another module's, and bad hex is named", async ({ studio: { page } }) => {
  await openInspector(page);
  await openCapture(page, Buffer.from('1B 4A\n4G 44'));
  await expect(page.getByText('Line 2: "4G" is not a byte')).toBeVisible();
  await bringFiles(page, 'drop', { name: 'dropped.txt', bytes: Buffer.from('{ 0x41, 0x42 }') });
  await expect(page.getByText('dropped.txt').first()).toBeVisible();
  await expect(rows(page)).toHaveCount(2);
  await bringFiles(page, 'drop', { name: 'a.bin', bytes: Buffer.from([0xfe, 0x0c, 0xfe, 0x01, 0x48, 0x69]) });
  await chooseOption(page, 'Module', 'VFM204SDA1-3');
  await expect(rows(page)).toHaveCount(4);
  await expect(screenText(page)).toHaveText('Hi');
});

test("an analyser's log keeps its times, and shows a host that sends too early", async ({
  studio: { page },
}) => {
  await openInspector(page, 'TGP1118BA4');
  const table = [
    'name,type,start_time,duration,data,error',
    'Host,data,1.0000,0,0x00,',
    'Host,data,1.0050,0,0x41,',
    'Debug,data,1.0060,0,0x42,framing',
  ];
  await openCapture(page, Buffer.from(table.join('\n')));
  await expect(rows(page)).toHaveText([/0\.0.*Reset/, /5\.0.*sent too early/]);
  await expect(page.getByText('Bytes left out: 1, on Debug.')).toBeVisible();
  await chooseOption(page, 'Channel', 'Debug');
  await expect(rows(page)).toHaveText([/42/]);
});

test('a capture with more rows than a page can be tall is scrubbed to any row', async ({
  studio: { page },
}) => {
  await openInspector(page);
  await openCapture(page, Buffer.from(`${'x'.repeat(199_996)}\x1bJRSabc`));
  await expect(position(page)).toHaveText('200,000 of 200,000', { timeout: 30_000 });
  await expect(rows(page).last()).toHaveAttribute('aria-posinset', '200000');
  expect(await rows(page).count()).toBeLessThan(60);
  await page.getByRole('slider', { name: 'Position' }).press('ArrowLeft');
  await expect(screenText(page)).toHaveText('ab', { timeout: 30_000 });
  await page.getByRole('listbox', { name: 'Commands' }).evaluate((list) => (list.scrollTop = 0));
  await expect(rows(page).first()).toHaveAttribute('aria-posinset', '1');
});

test('listening shows what firmware sends to a serial port', async ({ studio: { page } }) => {
  test.skip(!hasPty, 'This system has no pseudo-terminals.');
  const cable = await openPtyPair();
  try {
    await openInspector(page);
    await page.getByRole('radio', { name: 'Listen on a port' }).click();
    await page.getByLabel('Port to listen on').fill(cable.module);
    await button(page, 'Listen').click();
    await expect(page.getByText('Waiting for bytes')).toBeVisible();
    await writeFile(cable.host, '\x1bJCDHello');
    await expect(screenText(page)).toHaveText('Hello');
    await button(page, 'Stop listening').click();
    await expect(button(page, 'Listen')).toBeEnabled();
    await expect(rows(page)).toHaveCount(6);
  } finally {
    await cable.close();
  }
});

test('the console sends from a form and from hex, and shows the reply', async ({ studio: { page } }) => {
  await openInspector(page);
  await chooseOption(page, 'Command', 'Select BMP box');
  await page.getByRole('spinbutton', { name: 'Box' }).fill('2');
  await page.keyboard.press('Tab');
  await expect(page.getByTestId('console-bytes')).toHaveText('1B 5C 48 32');
  await button(page, 'Send command').click();
  await expect(rows(page).first()).toContainText('1B 5C 48 32');

  await page.getByRole('radio', { name: 'Hex' }).or(button(page, 'Hex')).click();
  const hex = page.getByRole('textbox', { name: 'Hex to send' });
  await hex.fill('1B 6A');
  await expect(button(page, 'Send command')).toBeDisabled();
  await hex.fill('0x1b, 0x6a, 0x49, 0x44');
  await hex.press('Enter');
  await expect(rows(page).last()).toContainText('Reply: firmware 00.10');
});

for (const { spec } of modules.slice(1)) {
  test(`the console drives a ${spec.model}`, async ({ studio: { page } }) => {
    await openInspector(page, spec.model);
    await expect(rows(page).first()).toBeVisible();
    const bytes = await page.getByTestId('console-bytes').innerText();
    await button(page, 'Show memory').click();
    await button(page, 'Send command').click();
    await expect(rows(page)).toHaveText([new RegExp(bytes)]);
    await expect(page.getByRole('region', { name: 'Memory' }).getByRole('listitem').first()).toContainText(
      '0000',
    );
  });
}
