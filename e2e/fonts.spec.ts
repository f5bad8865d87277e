import type { Page } from '@playwright/test';
import { chooseTool, drag, locateDot, placeText, previewDots, rowOfDots } from './support/canvas.ts';
import { button, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const glyphs = (page: Page) => page.getByRole('listbox', { name: 'Glyphs' });
const glyph = (page: Page, character: string) =>
  glyphs(page).getByRole('option', { name: new RegExp(`^${character} U`) });
const field = (page: Page, name: string) => page.getByRole('spinbutton', { name, exact: true });
const undo = (page: Page) => page.keyboard.press('ControlOrMeta+Z');

async function addFont(page: Page, start: string): Promise<void> {
  await button(page, 'Fonts').click();
  await button(page, 'New font').first().click();
  await page.getByRole('option', { name: start, exact: true }).click();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('region', { name: 'Fonts' }).getByRole('listitem')).toHaveCount(1);
}

/** Blank 8×16 cells, with three dots across in A and one dot in B. */
async function drawTwoGlyphs(page: Page): Promise<void> {
  await addFont(page, 'Blank cells');
  await drag(page, [
    [1, 2],
    [3, 2],
  ]);
  await glyph(page, 'B').click();
  await drag(page, [[2, 5]]);
  await page.getByRole('textbox', { name: 'Sample text' }).fill('AB');
}
const DRAWN = [...rowOfDots(2, 1, 3), [10, 5]];

test.beforeEach(({ studio: { page } }) => newProject(page));

test('drawn glyphs show on the preview, and change together', async ({ studio: { page } }) => {
  await drawTwoGlyphs(page);
  expect(await previewDots(page)).toEqual(DRAWN);

  await glyph(page, 'A').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+B');
  await button(page, 'Shift down').click();
  expect(await previewDots(page)).toEqual([...rowOfDots(3, 1, 4), ...rowOfDots(6, 10, 11)]);
  await button(page, 'Invert').click();
  expect(await previewDots(page)).toHaveLength(2 * 8 * 16 - 6);
  for (let step = 0; step < 3; step++) await undo(page);
  expect(await previewDots(page)).toEqual(DRAWN);

  await page.getByRole('application', { name: 'Canvas' }).focus();
  await page.keyboard.press('e');
  await drag(page, [[2, 2]]);
  expect(await previewDots(page)).toEqual([
    [1, 2],
    [3, 2],
    [10, 5],
  ]);
});

test('guides are dragged, and a proportional font closes up', async ({ studio: { page } }) => {
  await drawTwoGlyphs(page);
  await page.getByRole('radio', { name: 'Proportional' }).click();
  expect(await previewDots(page)).toEqual([...rowOfDots(2, 0, 2), [4, 5]]);

  async function dragGuide(name: string, [x, y]: [number, number]): Promise<void> {
    await page.getByRole('slider', { name }).hover();
    await page.mouse.down();
    await page.mouse.move(...(await locateDot(page, [x - 0.5, y - 0.5])), { steps: 3 });
    await page.mouse.up();
  }
  await glyph(page, 'A').click();
  await dragGuide('Advance guide', [7, 1]);
  await expect(field(page, 'Advance')).toHaveValue('7');
  await dragGuide('Baseline guide', [1, 9]);
  await expect(field(page, 'Baseline')).toHaveValue('9');
  expect(await previewDots(page)).toEqual([...rowOfDots(2, 0, 2), [7, 5]]);
  await undo(page);
  await undo(page);
  await expect(field(page, 'Advance')).toHaveValue('4');
});

test('a table of 7,000 glyphs is searched and walked', async ({ studio: { page } }) => {
  await addFont(page, '8×16 (in ROM)');
  await button(page, 'Add glyphs').click();
  await page.getByRole('textbox', { name: 'Characters' }).fill('U+6957-4E00');
  await expect(page.getByText('runs backwards')).toBeVisible();
  await page.getByRole('textbox', { name: 'Characters' }).fill('U+4E00-6957');
  await button(page, 'Add 7,000 glyphs').click();
  await expect(glyph(page, '一')).toBeInViewport();
  expect(await glyphs(page).getByRole('option').count()).toBeLessThan(300);
  await glyphs(page).press('End');
  await expect(glyph(page, '\u6957')).toBeInViewport();

  await page.getByRole('textbox', { name: 'Find glyphs' }).fill('一');
  await expect(glyphs(page).getByRole('option')).toHaveCount(1);
  const before = await previewDots(page);
  await drag(page, [[15, 15]]);
  expect(await previewDots(page)).toEqual([...before, [15, 15]]);
  await glyphs(page).press('Delete');
  await expect(page.getByText('No glyph matches')).toBeVisible();
});

test('a text takes a font of the project, and a ROM font when that is deleted', async ({
  studio: { page },
}) => {
  await drawTwoGlyphs(page);
  await button(page, 'Duplicate font').click();
  await page.keyboard.press('F2');
  await page.getByRole('textbox', { name: 'Font name' }).fill('Dashes');
  await page.keyboard.press('Enter');

  await button(page, 'Design').click();
  await placeText(page, [0, 0], 'A');
  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: 'Font' }).click();
  await page.getByRole('option', { name: 'Dashes' }).click();
  await button(page, 'Insert icon or glyph').click();
  await button(page, 'B U+0042').click();
  await expect.poll(() => previewDots(page)).toEqual(DRAWN);

  await button(page, 'Fonts').click();
  await button(page, 'Delete font').click();
  await expect(page.getByText('1 text in this font will change to 8×16.')).toBeVisible();
  await button(page, 'Delete').click();
  await button(page, 'Design').click();
  await expect(page.getByRole('combobox', { name: 'Font' })).toHaveText('8×16 (in ROM)');
  await undo(page);
  expect(await previewDots(page)).toEqual(DRAWN);
});

test('shapes and fill work on a glyph, and a generator makes bars', async ({ studio: { page } }) => {
  await addFont(page, 'Level bars');
  await page.getByRole('textbox', { name: 'Sample text' }).fill('▁');
  const bar = [...rowOfDots(14, 0, 7), ...rowOfDots(15, 0, 7)];
  expect(await previewDots(page)).toEqual(bar);
  await glyph(page, '▁').click();
  await chooseTool(page, 'Rectangle');
  await drag(page, [
    [1, 1],
    [3, 3],
  ]);
  await chooseTool(page, 'Fill');
  await drag(page, [[2, 2]]);
  expect(await previewDots(page)).toEqual([...[1, 2, 3].flatMap((y) => rowOfDots(y, 1, 3)), ...bar]);
});

test('selected dots of a glyph are moved, painted in, flipped, copied and deleted', async ({
  studio: { page },
}) => {
  const shows = (dots: number[][]) => expect.poll(() => previewDots(page)).toEqual(dots);
  await drawTwoGlyphs(page);
  await glyph(page, 'A').click();
  await chooseTool(page, 'Select rectangle');
  await drag(page, [
    [2, 1],
    [5, 3],
  ]);
  await drag(page, [
    [3, 2],
    [3, 6],
  ]);
  await page.keyboard.press('ArrowDown');
  await shows([
    [1, 2],
    [10, 5],
    [2, 7],
    [3, 7],
  ]);
  await page.keyboard.press('Shift+H');
  await shows([
    [1, 2],
    [10, 5],
    [4, 7],
    [5, 7],
  ]);

  await chooseTool(page, 'Pencil');
  await drag(page, [
    [0, 8],
    [7, 8],
  ]);
  await shows([[1, 2], [10, 5], [4, 7], [5, 7], ...rowOfDots(8, 2, 5)]);
  await undo(page);
  await page.keyboard.press('ControlOrMeta+C');
  await page.keyboard.press('Delete');
  await shows([
    [1, 2],
    [10, 5],
  ]);

  await glyph(page, 'B').click();
  const ants = page.getByRole('img', { name: /^Selection of/ });
  await expect(ants).toBeHidden();
  await page.keyboard.press('ControlOrMeta+V');
  await shows([
    [1, 2],
    [10, 5],
    [12, 7],
    [13, 7],
  ]);
  await page.keyboard.press('ControlOrMeta+D');
  await expect(ants).toBeHidden();
  await expect(page.getByRole('region', { name: 'Fonts' }).getByRole('listitem')).toHaveCount(1);
});

test('a missing ♥ is drawn by way of its problem, and shows amid ROM text', async ({ studio: { page } }) => {
  await placeText(page, [0, 0], 'We ♥ tea');
  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: 'Font' }).click();
  await page.getByRole('option', { name: '6×8 (in ROM)' }).click();
  await button(page, 'Draw it').click();
  await expect(glyph(page, '♥')).toHaveAttribute('aria-selected', 'true');
  await drag(page, [
    [1, 2],
    [3, 2],
  ]);
  await button(page, 'Design').click();
  const inFourthCell = async () => (await previewDots(page)).filter(([x]) => x >= 18 && x < 24);
  await expect.poll(inFourthCell).toEqual(rowOfDots(2, 19, 21));
  await expect(button(page, 'No problems')).toBeVisible();
});

test('a ready-made font or icon joins the project in one undo step', async ({ studio: { page } }) => {
  const font = page.getByRole('combobox', { name: 'Font' });
  const listed = page.getByRole('region', { name: 'Fonts' }).getByRole('listitem');
  await placeText(page, [0, 0], 'Tea');
  await page.keyboard.press('Escape');
  await font.click();
  await page.getByRole('option', { name: 'Filament Text' }).click();
  await expect(font).toHaveText('Filament Text');
  await undo(page);
  await expect(font).toContainText('in ROM');
  await button(page, 'Insert icon or glyph').click();
  await button(page, '🔔 U+1F514').click();
  await expect(page.getByRole('textbox', { name: 'Text', exact: true })).toHaveValue('Tea🔔');
  await expect(button(page, 'No problems')).toBeVisible();
  await button(page, 'Fonts').click();
  await expect(listed).toHaveCount(1);
  await expect(glyphs(page).getByRole('option')).toHaveCount(1);
  await undo(page);
  await expect(listed).toHaveCount(0);
});

test('an empty slot starts a glyph', async ({ studio: { page } }) => {
  await button(page, 'Fonts').click();
  await button(page, 'Draw a glyph in slot 1').click();
  await expect(glyph(page, '.?')).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('button', { name: /, fixed$/ })).toHaveAttribute('aria-pressed', 'true');
});
