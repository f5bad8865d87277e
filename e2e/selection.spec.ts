import type { Page } from '@playwright/test';
import { drag, litDots, previewDots, rowOfDots, type Dot } from './support/canvas.ts';
import { button, chooseMenuItem, newProject } from './support/window.ts';
import { expect, HOST, test } from './support/studio.ts';

const ants = (page: Page) => page.getByRole('img', { name: /^Selection of/ });
const expectDots = (page: Page, dots: Dot[]) => expect.poll(() => previewDots(page)).toEqual(dots);
const line = (page: Page, x: number, y: number, toX: number, toY: number, button?: 'right') =>
  drag(
    page,
    [
      [x, y],
      [toX, toY],
    ],
    { button },
  );

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
}

test.beforeEach(async ({ studio: { page } }) => {
  await newProject(page);
  await line(page, 10, 5, 19, 5);
});

test('selected dots float over others, and undo brings the selection back', async ({ studio: { page } }) => {
  await press(page, 'm');
  await line(page, 10, 4, 12, 6);
  await line(page, 11, 5, 16, 5);
  await expectDots(page, rowOfDots(5, 13, 19));
  await line(page, 16, 5, 16, 9);
  await press(page, 'ArrowRight', 'ArrowRight');
  await expectDots(page, [...rowOfDots(5, 13, 19), ...rowOfDots(9, 17, 19)]);
  await press(page, 'Mod+Z', 'Mod+Z', 'Mod+Z');
  await expect(ants(page)).toHaveAccessibleName('Selection of 3 × 3 dots at 10, 4');
  await expectDots(page, rowOfDots(5, 10, 19));
});

test('wand and lasso add and subtract, and clip the pencil', async ({ studio: { page } }) => {
  await press(page, 'w');
  await drag(page, [[12, 5]]);
  await press(page, 'q');
  await drag(
    page,
    [
      [13, 2],
      [16, 2],
      [16, 8],
      [13, 8],
    ],
    { button: 'right' },
  );
  await page.keyboard.down('Shift');
  await line(page, 30, 5, 31, 5);
  await page.keyboard.up('Shift');
  await press(page, 'Delete');
  await expectDots(page, rowOfDots(5, 13, 16));
  await press(page, 'b');
  await line(page, 0, 5, 50, 5);
  await expectDots(page, [...rowOfDots(5, 10, 19), ...rowOfDots(5, 30, 31)]);
  await press(page, 'Mod+Shift+I', 'Delete');
  await expectDots(page, [...rowOfDots(5, 10, 12), ...rowOfDots(5, 17, 19), ...rowOfDots(5, 30, 31)]);
  await press(page, 'Mod+D');
  await expect(ants(page)).toBeHidden();
});

test('cut and paste keep the place, where the page may not write a PNG', async ({ studio: { page } }) => {
  await page.evaluate(() => void (navigator.clipboard.write = () => Promise.reject(new Error('Denied'))));
  await press(page, 'm');
  await line(page, 10, 4, 12, 6);
  await press(page, 'Mod+X');
  await expectDots(page, rowOfDots(5, 13, 19));
  await press(page, 'Mod+D', 'Mod+V', 'ArrowDown');
  await expectDots(page, [...rowOfDots(5, 13, 19), ...rowOfDots(6, 10, 12)]);
});

test('other programs get a PNG, and the menu copies and pastes', async ({ studio: { page } }) => {
  if (HOST === 'browser') await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await chooseMenuItem(page, 'Edit', 'Copy');
  const png = () =>
    page.evaluate(async () => {
      const [item] = await navigator.clipboard.read();
      return [...new Uint8Array(await (await item!.getType('image/png')).arrayBuffer())];
    });
  await expect(async () =>
    expect(await litDots(Buffer.from(await png()))).toEqual(rowOfDots(0, 0, 9)),
  ).toPass();
  await press(page, 'Shift+V', 'Mod+V');
  await expectDots(page, [...rowOfDots(5, 10, 19), ...rowOfDots(58, 10, 19)]);
  await press(page, 'Mod+Z');
  await chooseMenuItem(page, 'Edit', 'Paste');
  await expectDots(page, [...rowOfDots(5, 10, 19), ...rowOfDots(58, 10, 19)]);
});

test('transforms take the item, or the selection', async ({ studio: { page } }) => {
  await press(page, 'Shift+H');
  await expectDots(page, rowOfDots(5, 236, 245));
  await press(page, 'Mod+Z', 'Shift+R');
  await expectDots(
    page,
    rowOfDots(14, 1, 10).map(([y, x]) => [x, y]),
  );
  await press(page, 'Mod+Z', 'm');
  await line(page, 18, 5, 22, 5);
  await press(page, 'Mod+I', 'Alt+Shift+ArrowRight');
  await expectDots(page, [...rowOfDots(5, 10, 18), ...rowOfDots(5, 21, 22)]);
});

test('resizing and cropping are one undo step each', async ({ studio: { page } }) => {
  const width = page.getByRole('dialog').getByRole('spinbutton', { name: 'Width' });
  await press(page, 'Mod+Alt+I');
  await width.fill('20');
  await press(page, 'Enter');
  const scaled = [...rowOfDots(5, 10, 29), ...rowOfDots(6, 10, 29)];
  await expectDots(page, scaled);
  await press(page, 'm');
  await line(page, 25, 6, 40, 20);
  await press(page, 'Shift+C');
  await expectDots(page, rowOfDots(0, 0, 4));
  await press(page, 'c');
  await width.fill('8192');
  await page.getByRole('radio', { name: 'Top right' }).click();
  await button(page, 'Resize').click();
  await expectDots(page, []);
  await expect(page.getByRole('dialog')).toBeHidden();
  await press(page, 'Mod+A');
  await expect(ants(page)).toHaveAccessibleName('Selection of 8192 × 15 dots at 0, 0');
  await press(page, 'Mod+Z', 'Mod+Z');
  await expectDots(page, scaled);
});
