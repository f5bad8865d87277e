import {
  canvasDots,
  chooseTool,
  drag,
  locateDot,
  placeText,
  previewDots,
  rowOfDots,
} from './support/canvas.ts';
import { button, itemRows, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

test.beforeEach(({ studio: { page } }) => newProject(page));

test('pencil and eraser leave no gaps, and each stroke is one undo step', async ({ studio: { page } }) => {
  await expect(page.getByText('Draw here, or drop in a picture')).toBeVisible();
  await drag(page, [
    [10, 5],
    [40, 5],
    [42, 7],
  ]);
  const drawn = [...rowOfDots(5, 10, 40), [41, 6], [42, 7]];
  expect(await previewDots(page)).toEqual(drawn);
  await expect(page.getByText('Draw here, or drop in a picture')).toBeHidden();

  await page.keyboard.press('e');
  await page.keyboard.press(']');
  await page.keyboard.press(']');
  await drag(page, [
    [20, 5],
    [50, 5],
    [42, 7],
  ]);
  expect(await previewDots(page)).toEqual(rowOfDots(5, 10, 18));

  await page.keyboard.press('ControlOrMeta+Z');
  expect(await previewDots(page)).toEqual(drawn);
  await button(page, 'Undo pencil').click();
  expect(await previewDots(page)).toEqual([]);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await button(page, 'Redo eraser').click();
  expect(await previewDots(page)).toEqual(rowOfDots(5, 10, 18));
});

test('a stroke shows while it is drawn, and Escape abandons it', async ({ studio: { page } }) => {
  await drag(
    page,
    [
      [0, 63],
      [255, 63],
    ],
    { hold: true },
  );
  expect(await previewDots(page)).toEqual(rowOfDots(63, 0, 255));
  await page.keyboard.press('Escape');
  await page.mouse.move(...(await locateDot(page, [100, 30])));
  await page.mouse.up();
  expect(await previewDots(page)).toEqual([]);
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('the right button draws dark over a lower drawing, until it is reordered or hidden', async ({
  studio: { page },
}) => {
  const rows = itemRows(page);
  await drag(page, [
    [0, 0],
    [20, 0],
  ]);
  await button(page, 'New drawing').click();
  await drag(
    page,
    [
      [11, 0],
      [30, 0],
    ],
    { button: 'right' },
  );
  expect(await previewDots(page)).toEqual(rowOfDots(0, 0, 10));

  await rows.first().dragTo(rows.last());
  await expect(rows).toHaveText(['Drawing 1', 'Drawing 2']);
  expect(await previewDots(page)).toEqual(rowOfDots(0, 0, 20));
  await button(page, 'Hide Drawing 1').click();
  expect(await previewDots(page)).toEqual([]);
});

test('items are renamed, duplicated, moved, locked and deleted', async ({ studio: { page } }) => {
  const rows = itemRows(page);
  await drag(page, [[4, 4]]);
  await button(page, 'Drawing 1').dblclick();
  await page.keyboard.type('Star\n');
  await page.keyboard.press('ControlOrMeta+J');
  await expect(rows).toHaveText(['Star 2', 'Star']);

  await chooseTool(page, 'Select');
  await drag(page, [
    [4, 4],
    [30, 20],
  ]);
  await page.keyboard.press('Shift+ArrowRight');
  await page.getByRole('spinbutton', { name: 'Y', exact: true }).fill('50');
  await page.keyboard.press('Enter');
  expect(await previewDots(page)).toEqual([
    [4, 4],
    [38, 50],
  ]);

  await button(page, 'Lock Star 2').click();
  await chooseTool(page, 'Eraser');
  await drag(page, [[38, 50]]);
  await expect(page.getByText('"Star 2" is locked.')).toBeVisible();
  await button(page, 'Star').click();
  await page.keyboard.press('Delete');
  expect(await previewDots(page)).toEqual([[38, 50]]);
});

test('text is placed with a click, and stand-ins for ROM glyphs are named', async ({ studio: { page } }) => {
  await placeText(page, [16, 8], 'Vet b');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('textbox', { name: 'Text', exact: true })).toHaveValue('Vet b');
  const dots = await previewDots(page);
  expect(dots.length).toBeGreaterThan(20);
  expect(dots.filter(([x, y]) => x < 16 || y < 8)).toEqual([]);
  await page.getByRole('radio', { name: 'Pixels' }).click();
  await expect(page.getByText('Glyphs are stand-ins')).toBeHidden();

  await page.getByRole('radio', { name: 'Module' }).click();
  await expect(page.getByText('Glyphs are stand-ins')).toBeVisible();
  expect(await previewDots(page)).toEqual(dots);

  await chooseTool(page, 'Eraser');
  await drag(page, [dots[0]]);
  expect(await previewDots(page)).toEqual(dots.slice(1));
  await expect(page.getByText('"Text 1" is now a drawing.')).toBeVisible();
});

test('zoom stays at the pointer, and panning draws nothing', async ({ studio: { page } }) => {
  const fitted = await canvasDots(page).boundingBox();
  await page.mouse.move(...(await locateDot(page, [200, 20])));
  for (let step = 0; step < 4; step++) await page.mouse.wheel(0, -120);
  await expect(page.getByText('800%')).toBeVisible();
  await expect(page.getByTestId('pointer-position')).toHaveText('200, 20');

  const [left] = await locateDot(page, [200, 20]);
  await page.keyboard.down('Space');
  await drag(page, [
    [200, 20],
    [190, 20],
  ]);
  await page.keyboard.up('Space');
  expect((await locateDot(page, [210, 20]))[0]).toBe(left);
  await drag(page, [[201, 21]]);
  expect(await previewDots(page)).toEqual([[201, 21]]);

  await page.keyboard.press('Shift+1');
  expect(await canvasDots(page).boundingBox()).toEqual(fitted);
});
