import { fileURLToPath } from 'node:url';
import { previewDots, rowOfDots } from './support/canvas.ts';
import { button, deviceStatus } from './support/window.ts';
import { expect, test } from './support/studio.ts';

test.use({ launchProject: fileURLToPath(new URL('support/own-font.vfdproj', import.meta.url)) });

test('a glyph gets a fixed code, and is stored once the erasing is confirmed', async ({
  studio: { page },
}) => {
  await expect(deviceStatus(page)).toContainText('Virtual display');
  await expect.poll(() => previewDots(page)).toEqual([...rowOfDots(0, 0, 2), ...rowOfDots(7, 10, 11)]);
  await button(page, 'Fonts').click();
  const panel = page.getByRole('region', { name: 'User characters' });
  await expect(panel.getByRole('status')).toHaveText('14 of 16 free');
  await expect(button(panel, 'A1H: A, automatic')).toBeVisible();
  await expect(button(panel, 'Store')).toBeDisabled();

  await button(panel, 'Assign the selected glyphs to slots').click();
  const code = panel.getByRole('textbox', { name: 'Code' });
  await code.fill('7b');
  await code.press('Enter');
  await expect(button(panel, '7BH: A, fixed')).toBeVisible();

  await button(panel, 'Store').click();
  await expect(page.getByText('Sending erases all stored user characters.')).toBeVisible();
  await button(page, 'Erase and send').click();
  // Macro stop, delete and store are four bytes each; a 6x8 definition is eleven.
  await expect(page.getByText(/^Sent 23 bytes/)).toBeVisible();

  await code.fill('1b');
  await code.press('Enter');
  await expect(page.getByRole('alert')).toContainText('cannot have the code 1BH');
  await expect(code).toHaveValue('7BH');
});
