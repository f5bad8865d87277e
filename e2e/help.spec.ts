import { expect, test } from './support/studio.ts';
import { button, chooseMenuItem, newProject } from './support/window.ts';

test('the manual opens at what is on the screen, and its links stay inside it', async ({
  studio: { page },
}) => {
  const manual = page.getByRole('dialog', { name: 'Manual' });
  const title = manual.getByRole('heading', { level: 1 });
  await chooseMenuItem(page, 'Help', 'Manual');
  await expect(title).toContainText(/tour/i);
  await expect(manual.locator('img').first()).not.toHaveJSProperty('naturalWidth', 0);
  await page.keyboard.press('Escape');

  await newProject(page);
  await button(page, 'Timeline').click();
  await page.keyboard.press('F1');
  await expect(title).toContainText(/timeline/i);
  const address = page.url();
  const link = manual.locator('a[data-link*=".md#"]').first();
  const anchor = (await link.getAttribute('data-link'))?.split('#')[1];
  await link.click();
  await expect(manual.locator(`[data-anchor="${anchor}"]`)).toBeInViewport();
  expect(page.url()).toBe(address);
  await button(manual, 'Back').click();
  await expect(link).toBeInViewport();
  await button(manual, 'Close').click();

  await chooseMenuItem(page, 'File', 'Export…');
  await expect(page.getByRole('dialog', { name: 'Export' })).toBeVisible();
  await page.keyboard.press('F1');
  await expect(title).toContainText(/export/i);
  await page.keyboard.press('Escape');
  await expect(manual).toBeHidden();
  await expect(page.getByRole('dialog', { name: 'Export' })).toBeVisible();
});
