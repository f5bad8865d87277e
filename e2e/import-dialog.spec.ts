import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { previewDots } from './support/canvas.ts';
import { bringFiles, button, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

async function greyPng(name: string, width: number, height: number, greyAt: (x: number) => number) {
  const pixels = Uint8Array.from({ length: width * height }, (_, i) => greyAt(i % width));
  return {
    name,
    bytes: await sharp(pixels, { raw: { width, height, channels: 1 } })
      .png()
      .toBuffer(),
  };
}

async function setNumber(page: Page, name: string, value: number): Promise<void> {
  await page.getByRole('spinbutton', { name, exact: true }).fill(String(value));
  await page.keyboard.press('Tab');
}

async function importedDots(page: Page) {
  await button(page, 'Import').click();
  await expect(button(page, 'Undo import picture')).toBeVisible();
  return previewDots(page);
}

test('a picture is cropped and dithered with a live result', async ({ studio: { page } }) => {
  await newProject(page);
  await bringFiles(page, 'drop', await greyPng('photo.png', 128, 64, (x) => (x < 64 ? 64 : 255)));
  const original = (await page.getByRole('img', { name: 'Original picture' }).boundingBox())!;
  await page.mouse.move(original.x + original.width - 1, original.y + original.height / 2);
  await page.mouse.down();
  await page.mouse.move(original.x + original.width / 2, original.y + original.height / 2);
  await page.mouse.up();
  await expect(page.getByRole('spinbutton', { name: 'Crop width' })).toHaveValue('64');
  await setNumber(page, 'Crop height', 32);

  const glass = page.getByRole('img', { name: 'Result' }).locator('canvas');
  const shown = () => glass.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const before = await shown();
  await page.getByRole('combobox', { name: 'Dithering' }).click();
  await page.getByRole('option', { name: 'Ordered' }).click();
  await expect.poll(shown).not.toBe(before);
  await page.getByRole('switch', { name: 'Invert' }).click();
  expect(await importedDots(page)).toHaveLength((64 * 32 * 3) / 4);
});

test('a sheet keeps its empty frames, and cancelling changes nothing', async ({ studio: { page } }) => {
  await newProject(page);
  const sheet = await greyPng('walk-sheet.png', 32, 8, (x) => (x < 8 ? 255 : 0));
  await bringFiles(page, 'drop', sheet, sheet);
  await expect(page.getByRole('dialog')).toContainText('Frame 1 of 4');
  await setNumber(page, 'Frame width', 16);
  await expect(page.getByRole('dialog')).toContainText('Frame 1 of 2');
  await button(page, 'Cancel').click();
  await expect(page.getByRole('dialog')).toContainText('Frame 1 of 4');
  expect(await importedDots(page)).toHaveLength(64);
  await button(page, 'Undo import picture').click();
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a pasted C array takes a size and a byte layout', async ({ studio: { page } }) => {
  await newProject(page);
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '// 21x13\nconst char mark[] = { 0x01, 0x04 };');
    document.body.dispatchEvent(
      new ClipboardEvent('paste', { bubbles: true, cancelable: true, clipboardData }),
    );
  });
  await expect(page.getByRole('alert')).toContainText('39 by rows or 42 by columns');
  await expect(button(page, 'Import')).toBeDisabled();
  await setNumber(page, 'Array width', 2);
  await setNumber(page, 'Array height', 4);
  await page.getByRole('combobox', { name: 'Byte layout' }).click();
  await page.getByRole('option', { name: 'TGP1118BA4' }).click();
  expect(await importedDots(page)).toEqual([
    [127, 30],
    [128, 32],
  ]);
});

test('an XBM lands at once, at a cell of a character module', async ({ studio: { page } }) => {
  await newProject(page, 'VFM204');
  const text = '#define a_width 2\r\n#define a_height 1\r\nstatic char a_bits[] = { 0x03 };';
  await bringFiles(page, 'drop', { name: 'a.xbm', bytes: Buffer.from(`\ufeff${text}`, 'utf16le') });
  await expect
    .poll(() => previewDots(page))
    .toEqual([
      [45, 8],
      [46, 8],
    ]);
});

test('a long C source is read by the host, and is not put in a text field', async ({ studio: { page } }) => {
  await newProject(page);
  const source = `// 256x64\nconst uint8_t film[] = {${'0x5a, '.repeat(8 * 2048)}};`;
  await bringFiles(page, 'drop', { name: 'film.h', bytes: Buffer.from(source) });
  const dialog = page.getByRole('dialog', { name: 'Import film.h' });
  await expect(dialog).toContainText('Frame 1 of 8');
  await expect(dialog).toContainText('The source is too long to edit here.');
  await button(dialog, 'Import').click();
  await expect(button(page, 'Undo import picture')).toBeVisible();
});

test('an array late in a sketch is found, and its readings stand side by side', async ({
  studio: { page },
}) => {
  await newProject(page);
  const source = `${'// A remark.\n'.repeat(2000)}// 8x2\nconst uint8_t mark[] = { 0xc0, 0x80 };`;
  await bringFiles(page, 'drop', { name: 'late.ino', bytes: Buffer.from(source) });
  const readings = page.getByRole('group', { name: 'Possible readings' });
  await expect(readings.getByRole('button', { pressed: true })).toHaveText('Rows (Adafruit GFX)');
  await readings.getByRole('button', { name: 'XBM' }).click();
  await expect(page.getByRole('combobox', { name: 'Byte layout' })).toContainText('XBM');
  expect(await importedDots(page)).toEqual([
    [130, 31],
    [131, 31],
    [131, 32],
  ]);
});
