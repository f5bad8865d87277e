import type { Locator, Page } from '@playwright/test';
import sharp from 'sharp';
import { addItem, numberField, setNumber } from './support/items.ts';
import { button, chooseMenuItem, chooseOption, newProject, sceneRows } from './support/window.ts';
import { expect, test } from './support/studio.ts';

/** Which halves of the glass have a lit dot. */
async function litSides(page: Page) {
  return page
    .getByRole('img', { name: 'What the display shows' })
    .locator('canvas')
    .evaluate((canvas: HTMLCanvasElement) => {
      const half = canvas.width >> 1;
      const isLit = (x: number) =>
        canvas
          .getContext('2d')
          ?.getImageData(x, 0, half, canvas.height)
          .data.some((value, at) => at % 4 === 1 && value > 150);
      return [isLit(0) && 'left', isLit(half) && 'right'].filter(Boolean).join() || 'none';
    });
}

const shows = (page: Page, sides: string) =>
  expect.poll(() => litSides(page), { intervals: [40] }).toBe(sides);

async function dragBy(page: Page, handle: Locator, byPx: number) {
  const { x = 0, y = 0, width = 0, height = 0 } = (await handle.boundingBox()) ?? {};
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + byPx, y + height / 2, { steps: 3 });
  await page.mouse.up();
}

/** A line on the left in the first scene, and one on the right in the second. */
async function twoScenes(page: Page, model: string, rightX: number) {
  await newProject(page, model);
  await addItem(page, 'Pencil', [
    [5, 5],
    [30, 10],
  ]);
  await button(page, 'Add scene').click();
  await addItem(page, 'Pencil', [
    [rightX, 5],
    [rightX + 25, 10],
  ]);
  await button(page, 'Timeline').click();
}

test('scenes are timed, ordered and cued, and the loop survives a power cycle', async ({
  studio: { page },
}) => {
  await twoScenes(page, 'GP1212A02A', 200);
  await shows(page, 'right');
  const pxPerSecond = ((await button(page, 'Scene 1, 3 s').boundingBox())?.width ?? 0) / 3;
  await dragBy(page, page.getByTestId('scene-edge').first(), -2 * pxPerSecond);
  await dragBy(page, button(page, 'Scene 1, 1 s'), 2 * pxPerSecond);
  await expect(sceneRows(page)).toHaveText(['Scene 2', 'Scene 1']);
  await button(page, 'Scene 2, 3 s').click();
  await setNumber(page, 'Duration', 1.5);

  await setNumber(page, 'Playhead time', 1.5);
  await shows(page, 'left');
  await setNumber(page, 'Playhead time', 1.4);
  await shows(page, 'right');
  await setNumber(page, 'Playhead time', 1);
  await button(page, 'Add dimming cue').click();
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('% bright');
  await page.getByRole('slider', { name: 'Playhead' }).press('ArrowLeft');
  await expect(page.getByRole('region', { name: 'Preview' })).not.toContainText('% bright');

  const cue = page.getByRole('button', { name: /^Dim to \d+% at/ });
  const secondPx = (await button(page, 'Scene 1, 1 s').boundingBox())?.width ?? 0;
  await dragBy(page, cue, -secondPx / 2);
  await expect(cue).toHaveAccessibleName(/ at 0\.5 s$/);
  await dragBy(page, cue, 1.5 * secondPx);
  await expect(cue, 'a cue stays in its scene').toHaveAccessibleName(/ at 1\.4 s$/);
  for (const time of [/ at 0\.5 s$/, / at 1 s$/]) {
    await page.keyboard.press('ControlOrMeta+z');
    await expect(cue).toHaveAccessibleName(time);
  }
  await setNumber(page, 'Playhead time', 0.9);

  await button(page, 'Add command cue').click();
  await chooseOption(page, 'Command', 'Clear display');
  await button(page, 'Add to the cue').click();
  await expect(page.getByRole('textbox', { name: 'Bytes, in hex' })).toHaveValue('1B 4A 43 44');
  await shows(page, 'none');
  await button(page, 'Delete cue').click();
  await shows(page, 'right');

  await chooseOption(page, 'Playback', 'Loop from power-up');
  await expect(page.getByRole('meter', { name: 'Macro' })).toBeVisible();
  await button(page, 'Send').click();
  await button(page, 'Erase and send').click();
  await expect(page.getByText(/^Sent [\d,]+ bytes/)).toBeVisible();
  await button(page, 'Power cycle').click();
  await expect(page.getByRole('heading', { name: 'Virtual display' })).toBeVisible();
  for (const side of ['right', 'left', 'right']) await shows(page, side);
});

test('the computer plays the timeline on a module with no macro', async ({ studio: { page } }) => {
  await twoScenes(page, 'GU140x16G-7806A', 100);
  await setNumber(page, 'Duration', 0.8);
  await button(page, 'Scene 1, 3 s').click();
  await setNumber(page, 'Duration', 0.8);
  await chooseOption(page, 'Playback', 'Loop');
  await button(page, 'Play').click();
  for (const side of ['left', 'right', 'left']) await shows(page, side);
  await button(page, 'Pause').click();

  await button(page, 'Watch the virtual display').click();
  await shows(page, 'none');
  await button(page, 'Send').click();
  await expect(page.getByText('Playing from this computer')).toBeVisible();
  for (const side of ['left', 'right', 'left']) await shows(page, side);
  await button(page, 'Power cycle').click();
  await expect(page.getByText('Playing from this computer')).toBeHidden();
  await shows(page, 'none');

  await page.getByRole('switch', { name: 'Live' }).click();
  await button(page, 'Play').click();
  for (const side of ['left', 'right', 'left']) await shows(page, side);
});

test('a scene that ends before its scroll has passed is fitted to the scroll', async ({
  studio: { page },
}) => {
  await newProject(page);
  await addItem(
    page,
    'Scroll',
    [
      [0, 48],
      [255, 63],
    ],
    'Fresh bread',
  );
  await chooseOption(page, 'Speed', '50 dots a second');
  // The only scene of a loop never ends.
  await button(page, 'Add scene').click();
  await button(page, 'Timeline').click();
  await button(sceneRows(page), 'Scene 1').click();
  await chooseOption(page, 'Playback', 'Loop from power-up');
  await expect(button(page, 'No problems')).toBeVisible();
  const seconds = async () => Number(await numberField(page, 'Duration').inputValue());
  // Eleven characters of 8 dots cross 256 dots at 50 a second: 6.88 s.
  await expect.poll(seconds).toBeCloseTo(6.9, 1);

  await setNumber(page, 'Duration', 2);
  await button(page, '1 problem').click();
  const problems = page.getByRole('list', { name: 'Problems' });
  await expect(problems).toContainText('"Scene 1" ends after 2 s');
  await button(problems, 'Fit the scene to the scroll').click();
  await expect(button(page, 'No problems')).toBeVisible();
  await expect.poll(seconds).toBeCloseTo(6.9, 1);
});

test('a GIF becomes a loop in flash, and its rounded delays are told', async ({ studio: { page } }) => {
  const dots = Buffer.alloc(256 * 128);
  dots.fill(255, 30 * 256 + 10, 30 * 256 + 60).fill(255, 94 * 256 + 190, 94 * 256 + 240);
  const buffer = await sharp(dots, { raw: { width: 256, height: 128, channels: 1, pageHeight: 64 } })
    .gif({ delay: [640, 640] })
    .toBuffer();
  await newProject(page);
  const chooser = page.waitForEvent('filechooser');
  await chooseMenuItem(page, 'File', 'Make a standalone loop…');
  await (await chooser).setFiles({ name: 'blink.gif', mimeType: 'image/gif', buffer });
  await expect(page.getByRole('dialog')).toContainText('One round takes 1.3 s');
  await button(page, 'Erase and send').click();
  await expect(page.getByText(/^Sent [\d,]+ bytes/)).toBeVisible();
  await button(page, 'Power cycle').click();
  for (const side of ['left', 'right', 'left']) await shows(page, side);
});
