import type { Locator, Page } from '@playwright/test';
import sharp from 'sharp';
import { chooseTool, drag, locateDot, previewDots, type Dot } from './support/canvas.ts';
import { button, chooseOption, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const field = (page: Page, name: string): Locator => page.getByRole('spinbutton', { name, exact: true });
const rows = (page: Page): Locator => page.getByRole('region', { name: 'Elements' }).getByRole('listitem');
const selected = (page: Page): Locator => rows(page).and(page.locator('[aria-current=true]'));

async function draw(page: Page, tool: string, dots: Dot[], text?: string): Promise<void> {
  await chooseTool(page, tool);
  await drag(page, dots);
  if (text === undefined) return;
  await expect(page.getByRole('textbox', { name: 'Text on the canvas' })).toBeFocused();
  await page.keyboard.insertText(text);
  await page.keyboard.press('Escape');
}

async function expectFields(page: Page, values: Record<string, number>): Promise<void> {
  for (const [name, value] of Object.entries(values))
    await expect(field(page, name)).toHaveValue(String(value));
}

async function shownIn(page: Page, [left, top]: Dot, [right, bottom]: Dot): Promise<Dot[]> {
  return (await previewDots(page)).filter(([x, y]) => x >= left && x <= right && y >= top && y <= bottom);
}

test.beforeEach(async ({ studio: { page } }) => {
  await newProject(page);
  await button(page, 'Layout').click();
});

test('a shop sign is built with the pointer, flashed, and returns after a power cycle', async ({
  studio: { page },
}) => {
  await draw(page, 'BMP box', [
    [0, 0],
    [47, 47],
  ]);
  await button(page, 'Draw new').click();
  await draw(page, 'Rectangle', [
    [4, 4],
    [43, 43],
  ]);
  await button(page, 'Layout').click();
  await expect(selected(page)).toHaveText('BMP box 1');

  await draw(
    page,
    'Text box',
    [
      [56, 0],
      [183, 31],
    ],
    '営業中',
  );
  await draw(
    page,
    'Text box',
    [
      [56, 32],
      [183, 47],
    ],
    'OPEN every day',
  );
  await draw(page, 'Clock', [[208, 8]]);
  await draw(
    page,
    'Scroll box',
    [
      [0, 48],
      [255, 63],
    ],
    'いらっしゃいませ Fresh bread from seven',
  );
  await chooseOption(page, 'Speed', '50 dots a second');
  await expect(button(page, 'No problems')).toBeVisible();

  const still = () => shownIn(page, [0, 0], [199, 47]);
  const scrolling = () => shownIn(page, [0, 48], [255, 63]);
  async function expectScrolling(): Promise<void> {
    await expect.poll(scrolling).not.toEqual([]);
    await expect.poll(scrolling).not.toEqual(await scrolling());
  }
  await expectScrolling();
  expect(await shownIn(page, [0, 0], [47, 47])).toHaveLength(4 * 39);
  expect(await shownIn(page, [56, 0], [183, 31])).not.toEqual([]);
  expect(await shownIn(page, [56, 32], [183, 47])).not.toEqual([]);
  expect(await shownIn(page, [208, 8], [247, 23])).not.toEqual([]);
  const sign = await still();

  // What was only sent is gone after a power cycle, so what returns below comes from flash.
  await button(page, 'Send').click();
  await button(page, 'Watch the virtual display').click();
  await expect(page.getByRole('heading', { name: 'Virtual display' })).toBeVisible();
  const sent = page.getByText(/^Sent [\d,]+ bytes/);
  const firstNotice = await sent.innerText();
  await expect.poll(still).toEqual(sign);
  await button(page, 'Power cycle').click();
  await expect.poll(still).toEqual([]);

  await chooseOption(page, 'Playback', 'Loop from power-up');
  await expect(rows(page).getByRole('img', { name: /forgets the time/ })).toBeVisible();
  await button(page, 'Send').click();
  await button(page, 'Erase and send').click();
  await expect(sent.filter({ hasNotText: firstNotice })).toBeVisible();
  await button(page, 'Power cycle').click();
  await expect(page.getByRole('heading', { name: 'Virtual display' })).toBeVisible();
  // The module forgets the time at power-off, which also shows that the power was off.
  await expect.poll(() => shownIn(page, [208, 8], [247, 23])).toEqual([]);
  await expect.poll(still).toEqual(sign);
  await expectScrolling();
});

test('elements are arranged, and a problem leads to its cause and its fix', async ({ studio: { page } }) => {
  await draw(page, 'Text box', [[10, 1]], 'Tea');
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
  await expect(page.getByRole('textbox', { name: 'Text', exact: true })).toHaveValue('Rye');
  await expectFields(page, { X: 13 });

  await page.keyboard.press('ControlOrMeta+d');
  await expectFields(page, { X: 13, Y: 24 });
  await field(page, 'X').fill('50');
  await page.keyboard.press('Enter');
  await draw(page, 'Text box', [[213, 40]], 'Bun');
  await drag(page, [
    [250, 62],
    [2, 2],
  ]);
  await expect(selected(page)).toHaveCount(3);
  await button(page, 'Align top').click();
  await button(page, 'Distribute across').click();
  await button(page, 'Text 2').click();
  await expectFields(page, { X: 113, Y: 8 });

  await draw(page, 'Text box', [[100, 40]], 'Fourth');
  await drag(page, [[2, 60]]);
  await expect(page.locator('[data-element="Text 4"]').getByRole('img')).toBeVisible();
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
  await expect(rows(page)).toHaveCount(3);

  await draw(page, 'BMP box', [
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
  await expect.poll(() => shownIn(page, [0, 32], [255, 63])).toHaveLength(256);
});
