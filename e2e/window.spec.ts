import { button, itemRows, newProject, sceneRows } from './support/window.ts';
import { runCommand } from './support/palette.ts';
import { expect, test } from './support/studio.ts';

test('commands by name, context menus, and panes that are remembered', async ({ studio: { page } }) => {
  const item = (name: string) => page.getByRole('menuitem', { name, exact: true });
  await newProject(page);

  await runCommand(page, 'scene add');
  await expect(sceneRows(page)).toHaveCount(2);
  await runCommand(page, 'rename scene');
  await expect(page.getByRole('textbox', { name: 'Scene name' })).toBeFocused();
  await page.getByRole('textbox', { name: 'Scene name' }).fill('Kept');
  await page.keyboard.press('Enter');

  // The menu is for the row that was pressed, which is not the selected one.
  await sceneRows(page).first().click({ button: 'right' });
  await item('Delete scene').click();
  await expect(sceneRows(page)).toHaveText(['Kept']);

  const frames = page.getByRole('listbox', { name: 'Frames' });
  await frames.press('Shift+F10');
  await item('Duplicate frame').press('Enter');
  await expect(frames.getByRole('option')).toHaveCount(2);
  await expect(frames).toBeFocused();

  await button(page, 'New drawing').click();
  await itemRows(page).first().click({ button: 'right' });
  await item('Rename').click();
  await expect(page.getByRole('textbox', { name: 'Item name' })).toBeFocused();
  await page.keyboard.press('Escape');

  const edge = page.getByRole('separator', { name: 'Resize the left pane' });
  const wider = String(Number(await edge.getAttribute('aria-valuenow')) + 16);
  await edge.press('ArrowRight');
  await expect(edge).toHaveAttribute('aria-valuenow', wider);
  await runCommand(page, 'light theme');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject({
    theme: 'light',
    'vfd-studio.left-pane.v1': wider,
  });
});
