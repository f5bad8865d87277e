import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { drag } from './support/canvas.ts';
import { button, itemRows, newProject } from './support/window.ts';
import { runCommand } from './support/palette.ts';
import { expect, test } from './support/studio.ts';

const WORKSPACES = ['Design', 'Fonts', 'Timeline', 'Inspector', 'Memory', 'Device'];

/** Adds something to a workspace, and returns an item of its list. */
const FILLERS: Record<string, (page: Page) => Promise<Locator>> = {
  async Fonts(page) {
    await button(page, 'New font').first().click();
    await page.getByRole('dialog').getByRole('option').first().click();
    await page.keyboard.press('Enter');
    return page.getByRole('listbox', { name: 'Glyphs' }).getByRole('option', { selected: true });
  },
  async Design(page) {
    await page.keyboard.press('t');
    await drag(page, [
      [8, 8],
      [80, 24],
    ]);
    await page.getByRole('textbox', { name: 'Text on the canvas' }).fill('Open');
    await page.keyboard.press('Escape');
    return itemRows(page).first();
  },
};

async function seriousFaults(page: Page, theme: string, within?: string): Promise<string[]> {
  await page.evaluate((theme) => (document.documentElement.dataset.theme = theme), theme);
  // Legacy mode needs no second page, which Electron could not open.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  if (within) axe.include(within);
  // A theme changes nothing but colours.
  if (theme === 'light') axe.withRules(['color-contrast']);
  const { violations } = await axe.analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}

async function audit(page: Page, place: string, within?: string): Promise<void> {
  for (const theme of ['dark', 'light'])
    expect.soft(await seriousFaults(page, theme, within), `${place}, ${theme}`).toEqual([]);
}

/** The keys that the sheet gives to more than one action that can run now. */
async function sharedShortcuts(page: Page): Promise<string[]> {
  const sheet = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await page.keyboard.press('?');
  await expect(sheet).toContainText('Find a command');
  const keys = await sheet.locator('li:not(.muted) kbd').allTextContents();
  expect(keys).toContain('?');
  await page.keyboard.press('Escape');
  await expect(sheet).toBeHidden();
  return keys.filter((key, index) => keys.indexOf(key) !== index);
}

test('axe finds nothing serious in either theme, and no key has two meanings', async ({
  studio: { page },
}) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const example = button(page.getByRole('region', { name: 'Examples' }), /Now playing/i);
  await expect(example).toBeVisible();
  await audit(page, 'Start');
  await example.click();
  await button(page.getByRole('region', { name: 'Items' }), 'Title').click();

  for (const name of WORKSPACES) {
    await button(page.getByRole('navigation', { name: 'Workspaces' }), name).click();
    const item = await FILLERS[name]?.(page);
    if (item) {
      await item.click({ button: 'right' });
      await expect(page.getByRole('menuitem', { name: /^Delete/ })).toBeEnabled();
      if (name === 'Fonts') await audit(page, 'A context menu');
      await page.keyboard.press('Escape');
      await expect(page.getByRole('menu')).toBeHidden();
    }
    expect.soft(await sharedShortcuts(page), name).toEqual([]);
    await audit(page, name);
  }

  await page.keyboard.press('ControlOrMeta+K');
  const command = page.getByRole('combobox', { name: 'Command' });
  await expect(command).toBeFocused();
  await audit(page, 'Commands');
  await command.fill('flash units');
  await command.press('Enter');
  await expect(page.getByRole('heading', { name: 'Flash units' })).toBeVisible();
  await audit(page, 'Flash');
});

test('axe finds nothing serious in dialogs, lists and tabs', async ({ studio: { page } }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  // This module has a port of its own, and the most links.
  await newProject(page, 'GU140x16G-7806A');
  for (const command of ['Change module', 'Import C array', 'Export…', 'Choose a device', 'Module port']) {
    await runCommand(page, command);
    await expect(page.getByRole('dialog')).toBeVisible();
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    await audit(page, command, '.ui-dialog');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  await button(page, 'Device').click();
  await page.getByRole('combobox', { name: 'Interface' }).click();
  await expect(page.getByRole('option', { selected: true })).toBeFocused();
  await audit(page, 'An open list');
  await page.keyboard.press('Escape');
  for (const name of ['Controls', 'Test patterns', 'Hardware check']) {
    await page.getByRole('tab', { name }).click();
    await audit(page, name, '.device-canvas');
  }

  await button(page, 'Inspector').click();
  await runCommand(page, 'Paste hex');
  await page.getByRole('textbox', { name: 'Hex to inspect' }).fill('48 69 0F');
  await button(page, 'Inspect').click();
  await button(page, 'Show memory').click();
  await page.getByRole('listbox', { name: 'Commands' }).getByRole('option').first().click();
  await expect(page.getByRole('region', { name: 'Memory' }).locator('mark').first()).toBeVisible();
  await audit(page, 'A capture', '.inspector');
});
