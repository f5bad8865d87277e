import { drag, rowOfDots } from './support/canvas.ts';
import { shownIn, type Area } from './support/items.ts';
import { expect, test } from './support/studio.ts';
import { button, chooseOption, itemRows, newProject } from './support/window.ts';

/** A row of the bar, inside its frame. */
const INSIDE: Area = [
  [2, 4],
  [51, 4],
];

test('a bar shows a new field at once, turns round, and is undone with its field', async ({
  studio: { page },
}) => {
  await newProject(page);
  await button(page, 'Widget').click();
  await page.getByRole('menuitemcheckbox', { name: /^Bar/ }).click();
  await expect(button(page, 'Widget')).toHaveAttribute('aria-pressed', 'true');
  await drag(page, [
    [0, 0],
    [53, 7],
  ]);
  await expect(page.getByRole('combobox', { name: 'Field', exact: true })).toHaveText('value');
  // A new number is 62 of 100, which is 31 of these 50 dots.
  await expect.poll(() => shownIn(page, INSIDE)).toEqual(rowOfDots(4, 2, 32));
  await chooseOption(page, 'Grows', 'Leftwards');
  await expect.poll(() => shownIn(page, INSIDE)).toEqual(rowOfDots(4, 21, 51));

  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(itemRows(page).filter({ hasText: 'Bar' })).toHaveCount(0);
  await expect(button(page, 'Undo')).toBeDisabled();
});
