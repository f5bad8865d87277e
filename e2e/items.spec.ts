import type { Locator, Page } from '@playwright/test';
import sharp from 'sharp';
import { drag, locateDot, previewDots } from './support/canvas.ts';
import { addItem, numberField, setNumber, shownIn } from './support/items.ts';
import { button, chooseOption, itemRows, newProject, sceneRows } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const selected = (page: Page): Locator => itemRows(page).and(page.locator('[aria-current=true]'));
const textField = (page: Page): Locator => page.getByRole('textbox', { name: 'Text', exact: true });

async function expectFields(page: Page, values: Record<string, number>): Promise<void> {
  for (const [name, value] of Object.entries(values))
    await expect(numberField(page, name)).toHaveValue(String(value));
}

async function sendAs(page: Page, way: string): Promise<void> {
  await page.getByLabel('Send as', { exact: true }).getByText(way, { exact: true }).click();
}

test.beforeEach(({ studio: { page } }) => newProject(page));

test('items are arranged, and a problem leads to its cause and its fix', async ({ studio: { page } }) => {
  await addItem(
    page,
    'Text',
    [
      [10, 1],
      [33, 16],
    ],
    'Tea',
  );
  await sendAs(page, 'Module');
  await expectFields(page, { X: 10, Y: 0, Columns: 3, Lines: 1 });
  await drag(page, [
    [20, 8],
    [23, 13],
  ]);
  await expectFields(page, { X: 13, Y: 4 });
  await page.keyboard.press('ArrowDown');
  await expectFields(page, { Y: 8 });

  await page.locator('[data-handle="1 0"]').hover();
  await page.mouse.down();
  await page.mouse.move(...(await locateDot(page, [54, 16])));
  await page.mouse.up();
  await expectFields(page, { X: 13, Columns: 5 });
  await page.keyboard.press('ControlOrMeta+z');
  await expectFields(page, { Columns: 3 });

  await page.mouse.dblclick(...(await locateDot(page, [20, 16])));
  await page.keyboard.type('Rye');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Escape');
  await expect(textField(page)).toHaveValue('Rye');
  await expectFields(page, { X: 13 });

  await page.keyboard.press('ControlOrMeta+d');
  await expectFields(page, { X: 13, Y: 24 });
  await setNumber(page, 'X', 50);
  await addItem(
    page,
    'Text',
    [
      [213, 40],
      [236, 55],
    ],
    'Bun',
  );
  await sendAs(page, 'Module');
  await drag(page, [
    [250, 62],
    [2, 2],
  ]);
  await expect(selected(page)).toHaveCount(3);
  await button(page, 'Align top').click();
  await button(page, 'Distribute across').click();
  await button(page, 'Text 2').click();
  await expectFields(page, { X: 113, Y: 8 });

  await addItem(
    page,
    'Text',
    [
      [100, 40],
      [147, 55],
    ],
    'Fourth',
  );
  await expect(button(page, 'No problems')).toBeVisible();
  await sendAs(page, 'Module');
  await drag(page, [[2, 60]]);
  await expect(page.locator('.marks', { hasText: 'Text 4' }).getByRole('img')).toBeVisible();
  await button(page, '1 problem').click();
  const problems = page.getByRole('list', { name: 'Problems' });
  await button(problems, /Text 4/).click();
  await expect(selected(page)).toHaveText('Text 4');
  await button(problems, 'Send as pixels').click();
  await expect(button(page, 'No problems')).toBeVisible();
  await page.keyboard.press('Escape');
  await chooseOption(page, 'Style', 'Blink');
  await expect(selected(page).getByRole('img', { name: /computer is connected/ })).toBeVisible();
  await button(page, 'Delete').click();
  await expect(itemRows(page)).toHaveCount(3);

  // The module writes a text with no box as characters, which takes none of its three boxes.
  await addItem(page, 'Text', [[100, 40]], 'Fifth');
  await drag(page, [[2, 60]]);
  await expect(page.getByText('3 of 3', { exact: true })).toBeVisible();
  await button(page, 'Text 4').click();
  await button(page, 'Delete').click();

  await addItem(page, 'Picture', [
    [0, 32],
    [15, 47],
  ]);
  const white = sharp({ create: { width: 16, height: 16, channels: 3, background: 'white' } });
  const choosing = page.waitForEvent('filechooser');
  await button(page, 'Import…').click();
  await (
    await choosing
  ).setFiles({ name: 'Block.png', mimeType: 'image/png', buffer: await white.png().toBuffer() });
  await expect(page.getByRole('combobox', { name: 'Picture' })).toHaveText('Block');
  await expect
    .poll(() =>
      shownIn(page, [
        [0, 32],
        [255, 63],
      ]),
    )
    .toHaveLength(256);
});

test('a picture is drawn for its box, and shows in the scene', async ({ studio: { page } }) => {
  await addItem(page, 'Picture', [
    [16, 0],
    [63, 47],
  ]);
  await button(page, 'Draw new').click();
  await addItem(page, 'Rectangle', [
    [4, 4],
    [43, 43],
  ]);
  await button(sceneRows(page), 'Scene 1').click();
  await expect(itemRows(page)).toHaveText(['Picture 1']);
  await expect
    .poll(() =>
      shownIn(page, [
        [20, 4],
        [59, 43],
      ]),
    )
    .toHaveLength(4 * 39);
});

test('a group moves as one, and comes apart again', async ({ studio: { page } }) => {
  await addItem(page, 'Rectangle', [
    [10, 10],
    [19, 19],
  ]);
  await addItem(page, 'Text', [[40, 8]], 'Tea');
  const before = await previewDots(page);
  await drag(page, [
    [120, 50],
    [2, 2],
  ]);
  await page.keyboard.press('ControlOrMeta+g');
  await expect(itemRows(page)).toHaveText(['Group 1', 'Text 1', 'Rectangle 1']);

  await drag(page, [[200, 50]]);
  await drag(page, [
    [10, 15],
    [50, 31],
  ]);
  await expect.poll(() => previewDots(page)).toEqual(before.map(([x, y]) => [x + 40, y + 16]));

  await page.keyboard.press('ControlOrMeta+Shift+g');
  await expect(itemRows(page)).toHaveText(['Text 1', 'Rectangle 1']);
  await drag(page, [[50, 31]]);
  await expect(selected(page)).toHaveText('Rectangle 1');
});

test('a text that is copied to another scene is still a text', async ({ studio: { page } }) => {
  await addItem(page, 'Text', [[40, 8]], 'Tea');
  const tea = await previewDots(page);
  await page.keyboard.press('ControlOrMeta+c');
  await button(page, 'Add scene').click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(textField(page)).toHaveValue('Tea');
  await expect.poll(() => previewDots(page)).toEqual(tea);

  await textField(page).fill('Rye');
  await expect.poll(() => previewDots(page)).not.toEqual(tea);
  await button(sceneRows(page), 'Scene 1').click();
  await expect.poll(() => previewDots(page)).toEqual(tea);
});

test('undo and redo go to the scene that they change, and name it', async ({ studio: { page } }) => {
  await button(page, 'Add scene').click();
  await addItem(page, 'Text', [[40, 8]], 'Tea');
  await setNumber(page, 'X', 80);
  for (const [verb, told, X] of [
    ['Undo', 'Undone', 40],
    ['Redo', 'Redone', 80],
  ] as const) {
    await button(sceneRows(page), 'Scene 1').click();
    await button(page, `${verb} move`).click();
    await expect(page.locator('.notice', { hasText: `${told}: Move` })).toContainText('Scene 2 › Text 1');
    await expect(selected(page)).toHaveText('Text 1');
    await expectFields(page, { X });
  }
});
