import { chooseTool, drag, previewDots } from './support/canvas.ts';
import { addItem } from './support/items.ts';
import { expect, test } from './support/studio.ts';
import { button, newProject } from './support/window.ts';

test('a text that outgrows its box shrinks, and a QR code refuses a text that is too long', async ({
  studio: { page },
}) => {
  await newProject(page, 'GP1212A02A');
  await addItem(
    page,
    'Text',
    [
      [0, 0],
      [63, 15],
    ],
    'Far too long a line',
  );
  await expect(button(page, 'No problems')).toBeHidden();
  await page.getByRole('combobox', { name: 'If too long' }).click();
  await page.getByRole('option', { name: 'Shrink it' }).click();
  await expect(button(page, 'No problems')).toBeVisible();

  await addItem(page, 'Picture', [
    [80, 0],
    [111, 31],
  ]);
  await page.getByRole('combobox', { name: 'What sets the frame' }).click();
  await page.getByRole('option', { name: 'Follow a value' }).click();
  await page.getByRole('combobox', { name: 'Field', exact: true }).first().click();
  await page.getByRole('option', { name: /number/i }).click();

  const before = (await previewDots(page)).length;
  await chooseTool(page, 'Select');
  await page.keyboard.press('Shift+Q');
  await drag(page, [
    [192, 0],
    [255, 63],
  ]);
  await expect.poll(async () => (await previewDots(page)).length).toBeGreaterThan(before + 64 * 32);
  await page.getByRole('textbox', { name: 'Text', exact: true }).fill('x'.repeat(272));
  await expect.poll(async () => (await previewDots(page)).length).toBe(before + 4 * 63);
});
