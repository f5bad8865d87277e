import { createItem, createProject, fieldSchema, serializeProject } from '@vfd-studio/design/model';
import type { Locator, Page } from '@playwright/test';
import { previewDots } from './support/canvas.ts';
import { bringFiles, button, chooseOption, itemRows, sceneRows } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const panel = (page: Page): Locator => page.getByRole('region', { name: 'Values' });
const slider = (page: Page): Locator => panel(page).getByRole('slider', { name: 'level' });
const litCount = async (page: Page): Promise<number> => (await previewDots(page)).length;

/** A text of the level, and a scene that is all dark. */
async function openTank(page: Page): Promise<void> {
  const project = createProject('gp1212a02a', 'Tank');
  project.playback = 'loop';
  project.fields = [
    fieldSchema.parse({ name: 'level', type: 'number', sample: 10, unit: '%' }),
    fieldSchema.parse({ name: 'pump', type: 'switch', sample: true }),
    fieldSchema.parse({ name: 'flow', type: 'series', sample: [1, 2, 3] }),
  ];
  project.scenes[0].items = [
    createItem('text', { name: 'Level', text: '{level}', font: '16x32', x: 0, y: 16 }),
  ];
  project.scenes.push({
    ...project.scenes[0],
    id: 'dark',
    name: 'Dark',
    items: [],
    alert: { field: 'pump', is: 'off' },
  });
  await page.getByRole('region', { name: 'Examples' }).locator('canvas').first().waitFor();
  await bringFiles(page, 'drop', { name: 'tank.vfdproj', bytes: Buffer.from(serializeProject(project)) });
  await slider(page).waitFor();
}

async function expectUnchanged(page: Page): Promise<void> {
  await page.getByRole('menuitem', { name: 'Edit', exact: true }).click();
  await expect(page.getByRole('menuitem', { name: /^Undo/ })).toBeDisabled();
  await page.keyboard.press('Escape');
}

test('the preview and Live follow a slider, and only Keep changes the project', async ({
  studio: { page },
}) => {
  await openTank(page);
  const atTen = await previewDots(page);
  await slider(page).press('End');
  // "100%" is "10%" with one more digit.
  await expect.poll(() => litCount(page)).toBeGreaterThan(atTen.length);
  const atHundred = await previewDots(page);
  await expectUnchanged(page);
  await button(panel(page), 'Reset').click();
  await expect.poll(() => previewDots(page)).toEqual(atTen);

  await page.getByRole('switch', { name: 'Live' }).click();
  await button(page, 'Watch the virtual display').click();
  await slider(page).press('Home');
  await expect.poll(() => litCount(page)).toBeLessThan(atTen.length);
  await slider(page).press('End');
  await expect.poll(() => previewDots(page)).toEqual(atHundred);

  await button(panel(page), 'Keep').click();
  await expect(panel(page)).toContainText('These are the saved samples.');
  await expect.poll(() => previewDots(page)).toEqual(atHundred);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(slider(page)).toHaveAttribute('aria-valuenow', '10');
});

test('a condition hides an item, which stays selected', async ({ studio: { page } }) => {
  await openTank(page);
  await button(itemRows(page), 'Level').click();
  await page.getByRole('switch', { name: 'Show only when' }).click();
  await chooseOption(page, 'Field of the condition', 'level');
  await expect(itemRows(page).getByRole('img', { name: 'Hidden by its condition' })).toBeVisible();
  await expect.poll(() => litCount(page)).toBe(0);
  await slider(page).press('ArrowRight');
  await expect.poll(() => litCount(page)).toBeGreaterThan(0);
  await chooseOption(page, 'Comparison', 'is below');
  await expect.poll(() => litCount(page)).toBe(0);
});

test('simulating moves the values and leaves the project unchanged', async ({ studio: { page } }) => {
  await openTank(page);
  await button(page, 'Simulate values').click();
  await expect(panel(page).getByRole('status')).toHaveText('Simulating');
  await expect(slider(page)).not.toHaveAttribute('aria-valuenow', '10');
  await expect(panel(page).getByRole('textbox', { name: 'flow' })).not.toHaveValue('1, 2, 3');
  await expectUnchanged(page);
  await button(panel(page), 'Stop').click();
  await expect(slider(page)).toHaveAttribute('aria-valuenow', '10');
  await panel(page).getByRole('textbox', { name: 'flow' }).fill('1, x');
  await expect(panel(page).getByRole('alert')).toContainText('takes a number');
});

test('an alert breaks into the timeline only while it plays', async ({ studio: { page } }) => {
  await openTank(page);
  await expect(sceneRows(page).last()).toContainText('Alert');
  await button(page, 'Timeline').click();
  const pump = panel(page).getByRole('switch', { name: 'pump' });
  await pump.click();
  expect(await litCount(page)).toBeGreaterThan(0);
  await button(page, /^Play/).first().click();
  await expect.poll(() => litCount(page)).toBe(0);
  await pump.click();
  await expect.poll(() => litCount(page)).toBeGreaterThan(0);
  await button(page.getByRole('group', { name: 'Alerts' }), 'Dark').click();
  await expect(page.getByRole('combobox', { name: 'Comparison' })).toHaveText('is off');
});

test('a field is added and renamed in its settings', async ({ studio: { page } }) => {
  await openTank(page);
  await button(panel(page), 'Add field').click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('door');
  await page.keyboard.press('Enter');
  await chooseOption(page, 'Type', 'Switch');
  await expect(panel(page).getByRole('switch', { name: 'door' })).toBeVisible();
  await button(page, 'Remove field').click();
  await expect(button(page, 'Settings of door')).toBeHidden();
});

test('a text field is given its length and characters for firmware', async ({ studio: { page } }) => {
  await openTank(page);
  await button(panel(page), 'Add field').click();
  await chooseOption(page, 'Type', 'Text');
  await page.getByText('In a firmware library').click();
  const length = page.getByRole('spinbutton', { name: 'Most characters' });
  await expect(length).toBeDisabled();
  await page.getByRole('switch', { name: 'As long as its texts can show' }).click();
  await length.fill('12');
  const characters = page.getByRole('textbox', { name: 'Characters that a value may hold' });
  await characters.fill('0123456789ABCDEF');
  await page.keyboard.press('Escape');
  await panel(page)
    .getByRole('button', { name: /^Settings of/ })
    .last()
    .click();
  await page.getByText('In a firmware library').click();
  await expect(length).toHaveValue('12');
  await expect(characters).toHaveValue('0123456789ABCDEF');
});

test('a field has a sample, and Send asks for a value that fits', async ({ studio: { page } }) => {
  const project = createProject('gp1212a02a', 'Plate');
  project.scenes[0].items = [
    createItem('text', {
      name: 'Serial',
      text: 'No. {serial}',
      font: '16x32',
      x: 0,
      y: 16,
      sendAs: 'module',
    }),
  ];
  await page.getByRole('region', { name: 'Examples' }).locator('canvas').first().waitFor();
  await bringFiles(page, 'drop', { name: 'plate.vfdproj', bytes: Buffer.from(serializeProject(project)) });
  const sample = panel(page).getByRole('textbox', { name: 'serial' });
  await sample.fill('A-1');
  await button(panel(page), 'Keep').click();
  await button(page, 'Settings of serial').click();
  await page.getByText('Staleness and flashing').click();
  const unique = page.getByRole('switch', { name: 'Unique: no two units get the same value' });
  await expect(unique).toBeChecked();
  await unique.click();
  await expect(unique).not.toBeChecked();
  await page.keyboard.press('Escape');
  await expect(sample).toHaveValue('A-1');

  await button(page, 'Send').click();
  const dialog = page.getByRole('dialog', { name: 'Fill in the fields' });
  const value = dialog.getByRole('textbox', { name: 'serial' });
  await expect(value).toHaveValue('A-1');
  await page.keyboard.type('1234567890123');
  await expect(dialog.getByRole('alert')).toContainText('"1234567890123" of {serial} does not fit "Serial"');
  await expect(button(dialog, 'Send')).toBeDisabled();

  const sentBytes = async (text: string) => {
    await value.fill(text);
    await value.press('Enter');
    await expect(dialog).toBeHidden();
    return parseInt(
      (
        (await page
          .getByText(/^Sent [\d,]+ bytes/)
          .last()
          .textContent()) ?? ''
      ).replace(/\D*(\d+),?/, '$1'),
    );
  };
  const short = await sentBytes('B');
  await button(page, 'Send').click();
  await sentBytes('B-204');
  await expect(page.getByText(`Sent ${(short + 4).toLocaleString('en')} bytes`)).toBeVisible();
  await expect(sample).toHaveValue('A-1');
});

test('the first value typed for a name in braces is its sample, and later ones are only tried', async ({
  studio: { page },
}) => {
  await openTank(page);
  await button(itemRows(page), 'Level').click();
  await page.getByRole('textbox', { name: 'Text', exact: true }).fill('{site}');
  const site = panel(page).getByRole('textbox', { name: 'site' });
  await site.fill('East');
  await button(panel(page), 'Reset').click();
  await expect(site).toHaveValue('');
  await site.fill('North');
  await site.blur();
  await expect(panel(page)).toContainText('These are the saved samples.');
  await site.fill('South');
  await button(panel(page), 'Reset').click();
  await expect(site).toHaveValue('North');
});
