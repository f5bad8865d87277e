import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { drag, litDots } from './support/canvas.ts';
import { button, newProject } from './support/window.ts';
import { savedFile } from './support/saving.ts';
import { expect, test } from './support/studio.ts';

const glass = (page: Page) => page.getByRole('img', { name: 'What the display shows' });

/** The strongest red and green that reach the screen. */
async function brightest(page: Page) {
  const [red, green] = (await sharp(await glass(page).screenshot()).stats()).channels;
  return { red: red.max, green: green.max };
}

test('a drawn dot glows, in the colour of the filter glass', async ({ studio: { page } }) => {
  await newProject(page);
  expect((await brightest(page)).green).toBeLessThan(60);
  await drag(page, [[100, 30]]);
  const plain = await brightest(page);
  expect(plain.green).toBeGreaterThan(Math.max(220, plain.red));

  await page.getByRole('combobox', { name: 'Filter glass' }).click();
  await page.getByRole('option', { name: 'Amber' }).click();
  const amber = await brightest(page);
  expect(amber.red).toBeGreaterThan(Math.max(220, amber.green));
});

test('the preview is saved plain and glowing', async ({ studio: { page } }) => {
  const save = async (name: string) => (await savedFile(page, () => button(page, name).click())).path;
  await newProject(page);
  await drag(page, [[255, 63]]);
  expect(await litDots(await save('Save preview as PNG'))).toEqual([[255, 63]]);
  const glowing = await sharp(await save('Save glowing preview')).stats();
  expect(glowing.channels[1].max).toBeGreaterThan(220);
});

for (const deviceScaleFactor of [1, 1.25, 1.5, 2]) {
  test.describe(`at a pixel ratio of ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor, viewport: { width: 1333, height: 811 } });

    test('a lit line reaches the screen without moiré', async ({ studio: { page } }) => {
      await newProject(page);
      await drag(page, [
        [0, 56],
        [255, 56],
      ]);
      const screen = sharp(await glass(page).screenshot()).extractChannel('green');
      const { data, info } = await screen.raw().toBuffer({ resolveWithObject: true });
      const start = Math.floor(data.indexOf(data.reduce((a, b) => Math.max(a, b))) / info.width) * info.width;
      const line = [...data.subarray(start + (info.width >> 2), start + 3 * (info.width >> 2))];
      const repeats = (pitch: number) =>
        line.slice(pitch).every((green, x) => Math.abs(green - line[x]) <= 3);
      expect(repeats(1), 'the gaps between dots show').toBe(false);
      expect([2, 3, 4, 5, 6, 7].some(repeats), 'every dot is alike').toBe(true);
    });
  });
}

test('stand-ins are named while a scene with ROM text is played', async ({ studio: { page } }) => {
  await page
    .getByRole('button', { name: /Shop sign/ })
    .first()
    .click();
  await expect(page.getByText('Glyphs are stand-ins')).toBeVisible();
});
