import { drag } from './support/canvas.ts';
import { button, deviceStatus, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

test('a new project asks for its module, and the next one suggests the same', async ({
  studio: { page },
}) => {
  await button(page, 'New project').click();
  await expect(page.getByRole('radio')).toHaveCount(4);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Examples' })).toBeVisible();

  await button(page, 'New project').click();
  await expect(page.getByRole('radio', { name: 'GP1212A02A' })).toBeFocused();
  await page.getByRole('radio', { name: 'GU140x16G' }).press('Enter');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('140 × 16 dots');
  await page.reload();
  await button(page, 'New project').click();
  await expect(page.getByRole('radio', { name: 'GU140x16G' })).toBeChecked();
});

test('changing the module lists what no longer fits, and is one undo step', async ({ studio: { page } }) => {
  await newProject(page);
  await drag(page, [
    [200, 5],
    [210, 5],
  ]);
  await button(page, /^GP1212A02A/).click();
  await page.getByRole('radio', { name: 'TGP1118BA4' }).click();
  await expect(page.getByRole('list', { name: 'What changes' })).toContainText('"Drawing 1" reaches past');
  await button(page, 'Change module').click();
  await expect(button(page, /^TGP1118BA4/)).toBeVisible();
  await expect(button(page, /^1 (problem|warning)/)).toBeVisible();

  await expect(deviceStatus(page)).toContainText('Virtual display');
  await button(page, 'Send').click();
  await expect(page.getByText(/^Sent .* to Virtual display/)).toBeVisible();

  await button(page, 'Undo change module').click();
  await expect(button(page, /^GP1212A02A/)).toBeVisible();
  await expect(button(page, 'No problems')).toBeVisible();
});

test('text on a character module is characters, and keeps to the cells', async ({ studio: { page } }) => {
  const place = (axis: string) => page.getByRole('spinbutton', { name: axis, exact: true });
  await newProject(page, 'VFM204');
  await page.keyboard.press('t');
  await drag(page, [[12, 11]]);
  await expect(page.getByRole('textbox', { name: 'Text on the canvas' })).toBeFocused();
  await page.keyboard.type('Hello, world');
  await page.keyboard.press('Escape');
  await expect(place('X')).toHaveValue('10');
  await expect(place('Y')).toHaveValue('8');

  await page.keyboard.press('v');
  await drag(page, [
    [12, 11],
    [18, 17],
  ]);
  await page.keyboard.press('ArrowRight');
  await expect(place('X')).toHaveValue('20');
  await expect(place('Y')).toHaveValue('16');
  await expect(button(page, 'No problems')).toBeVisible();
});
