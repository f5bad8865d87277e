import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { parseJob } from '@vfd-studio/design/output';
import { unzipSync } from 'fflate';
import { drag, litDots } from './support/canvas.ts';
import { button, chooseMenuItem, newProject } from './support/window.ts';
import { savedFile } from './support/saving.ts';
import { expect, HOST, test } from './support/studio.ts';

async function save(page: Page) {
  const dialog = page.getByRole('dialog');
  const file = await savedFile(page, () => button(dialog, 'Export').click());
  await expect(dialog).toBeHidden();
  return file;
}

test('a drawing is exported as a picture, and as a header that can be copied', async ({
  studio: { page },
}) => {
  await newProject(page);
  await drag(page, [[1, 0]]);
  await chooseMenuItem(page, 'File', 'Export…');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await expect(dialog).toContainText('256 × 64 pixels');
  const picture = await save(page);
  expect(picture.name).toBe('Scene 1.png');
  expect(await litDots(picture.path)).toEqual([[1, 0]]);

  await page.keyboard.press('ControlOrMeta+Shift+E');
  await dialog.getByRole('radio', { name: 'Job for a technician' }).click();
  const job = await save(page);
  expect(job.name).toMatch(/\.vfdjob$/);
  expect(parseJob(await readFile(job.path), 'job').module).toBe('gp1212a02a');

  await page.keyboard.press('ControlOrMeta+Shift+E');
  await dialog.getByRole('radio', { name: 'C header' }).click();
  const preview = dialog.getByRole('region', { name: 'The exported file' });
  await expect(preview).toContainText(/\{\s+(0x00, ){8}0x80,/);
  await dialog.getByRole('combobox', { name: 'Byte layout' }).click();
  await page.getByRole('option', { name: /Adafruit/ }).click();
  await expect(preview).toContainText(/\{\s+0x40,/);

  await button(dialog, 'Copy').click();
  await expect(button(dialog, 'Copied')).toBeVisible();
  if (HOST === 'browser') await page.context().grantPermissions(['clipboard-read']);
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.replaceAll('\r', '')).toBe(await readFile((await save(page)).path, 'utf8'));
});

test('a format that has nothing to export says why, and the others still work', async ({
  studio: { page },
}) => {
  await newProject(page, 'VFM204SDA1-3');
  await chooseMenuItem(page, 'File', 'Export…');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await dialog.getByRole('radio', { name: 'BDF' }).click();
  await expect(dialog.getByRole('alert')).toContainText('no font of its own');
  await expect(button(dialog, 'Export')).toBeDisabled();
  await dialog.getByRole('radio', { name: 'Arduino sketch' }).click();
  await expect(dialog.getByRole('combobox', { name: 'Link' })).toHaveText('Parallel M68, 4 bits');
  expect((await save(page)).name).toBe('Scene 1.ino');
});

test('a C library shows its calls, and is saved as a zip for the chosen link', async ({
  studio: { page },
}) => {
  await newProject(page);
  await drag(page, [[1, 0]]);
  await chooseMenuItem(page, 'File', 'Export…');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await dialog.getByRole('radio', { name: 'C library' }).click();
  await expect(dialog.getByRole('region', { name: 'The exported file' })).toContainText(
    'vfd_untitled_update(',
  );
  await expect(dialog.getByRole('list', { name: 'Notes' })).toContainText('RTS');
  await dialog.getByRole('combobox', { name: 'Link' }).click();
  await page.getByRole('option', { name: 'I²C' }).click();
  const { name, path } = await save(page);
  expect(name).toBe('vfd_untitled.zip');
  const sketch = unzipSync(await readFile(path))['vfd_untitled/examples/untitled/untitled.ino'];
  expect(new TextDecoder().decode(sketch)).toContain('VFD_I2C_ADDRESS = 0x70');
});
