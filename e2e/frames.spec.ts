import type { Page } from '@playwright/test';
import { createDrawing, createProject, type Scene } from '@vfd-studio/design/model';
import { canvasDots, drag, locateDot, previewDots, rowOfDots, type Dot } from './support/canvas.ts';
import { bringFiles, button, itemRows, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const frames = (page: Page) => page.getByRole('listbox', { name: 'Frames' }).getByRole('option');

function colourAt(page: Page, dot: Dot): Promise<number[]> {
  return canvasDots(page).evaluate(
    (canvas: HTMLCanvasElement, [x, y]) => [
      ...(canvas.getContext('2d')?.getImageData(x, y, 1, 1).data ?? []),
    ],
    dot,
  );
}

async function choose(page: Page, field: string, option: string): Promise<void> {
  await page.getByRole('combobox', { name: field }).click();
  await page.getByRole('option', { name: option }).click();
  await expect(page.getByRole('option', { name: option })).toBeHidden();
}

async function openScene(page: Page, scene: Partial<Scene>): Promise<void> {
  const project = createProject('gp1212a02a');
  const text = JSON.stringify({ ...project, scenes: [{ ...project.scenes[0], ...scene }] });
  await bringFiles(page, 'drop', { name: 'scene.vfdproj', bytes: Buffer.from(text) });
  await canvasDots(page).waitFor();
}

/** Three frames, with one dot each: at 10, 20 and 30 across. */
async function drawThreeFrames(page: Page): Promise<void> {
  await newProject(page);
  for (const x of [10, 20, 30]) {
    if (x > 10) await button(page, 'New empty frame').click();
    await drag(page, [[x, 5]]);
  }
}

test('frames are added, copied, reordered and deleted with their dots', async ({ studio: { page } }) => {
  await drawThreeFrames(page);
  expect(await previewDots(page)).toEqual([[30, 5]]);
  await frames(page).nth(2).dragTo(frames(page).first());
  await page.keyboard.press('.');
  expect(await previewDots(page)).toEqual([[10, 5]]);
  await page.keyboard.press('Alt+N');
  await drag(page, [[11, 5]]);
  await page.keyboard.press('>');
  await frames(page).nth(1).click();
  expect(await previewDots(page)).toEqual([[10, 5]]);
  await page.keyboard.press('Delete');
  expect(await previewDots(page)).toEqual([[20, 5]]);
  await page.keyboard.press('End');
  expect(await previewDots(page)).toEqual(rowOfDots(5, 10, 11));
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(frames(page)).toHaveCount(4);

  await choose(page, 'Dots in the frames', 'Same in all');
  await frames(page).first().click();
  expect(await previewDots(page)).toEqual([[20, 5]]);
});

test('onion skin stays off the preview, and playback reaches it', async ({ studio: { page } }) => {
  await drawThreeFrames(page);
  await page.keyboard.press(',');
  await page.keyboard.press('F3');
  expect(await colourAt(page, [10, 5])).toEqual([140, 56, 52, 255]);
  expect(await colourAt(page, [30, 5])).toEqual([44, 84, 150, 255]);
  expect(await previewDots(page)).toEqual([[20, 5]]);

  await page.keyboard.press(',');
  await page.getByRole('spinbutton', { name: 'Frame duration' }).fill('60000');
  await frames(page).nth(1).click();
  await expect(page.getByTestId('frame-count')).toHaveText('2/3 · 60.2 s');
  await page.keyboard.press('Shift+Enter');
  await expect.poll(() => previewDots(page)).toEqual([[10, 5]]);
  await expect(button(page, 'Pause frames')).toBeVisible();
  await drag(page, [[11, 5]]);
  await expect(button(page, 'Play frames')).toBeVisible();
  await button(page, 'Use this duration for all frames').click();
  await expect(page.getByTestId('frame-count')).toHaveText('1/3 · 180 s');
});

test('drawings combine in their order, and merge into the same dots', async ({ studio: { page } }) => {
  await newProject(page);
  await drag(page, [
    [10, 5],
    [20, 5],
  ]);
  await page.keyboard.press('Shift+N');
  await drag(page, [
    [15, 5],
    [25, 5],
  ]);
  await choose(page, 'Combining mode', 'Invert (XOR)');
  const inverted = [...rowOfDots(5, 10, 14), ...rowOfDots(5, 21, 25)];
  expect(await previewDots(page)).toEqual(inverted);
  await itemRows(page).first().dragTo(itemRows(page).last());
  expect(await previewDots(page)).toEqual(rowOfDots(5, 10, 25));
  await page.keyboard.press('ControlOrMeta+]');
  await button(page, 'Merge down').click();
  await expect(itemRows(page)).toHaveText(['Drawing 1']);
  expect(await previewDots(page)).toEqual(inverted);
  await page.keyboard.press('ControlOrMeta+Z');
  await button(itemRows(page).last(), 'Drawing 1').press('ArrowUp');
  await page.keyboard.press('Shift+X');
  expect(await previewDots(page)).toEqual(rowOfDots(5, 10, 20));
});

test('of 1,000 frames only those in sight are in the page', async ({ studio: { page } }) => {
  const cels = Array.from({ length: 1000 }, (_, i) => [`${'.'.repeat(i % 256)}#`]);
  await openScene(page, {
    frames: cels.map(() => ({ durationMs: 40 })),
    items: [{ ...createDrawing('Dot'), cels }],
  });
  await page.getByRole('listbox', { name: 'Frames' }).press('End');
  await expect(page.getByRole('option', { name: 'Frame 999,' })).toBeInViewport();
  expect(await frames(page).count()).toBeLessThan(20);
  expect(await previewDots(page)).toEqual([[231, 0]]);
});

test('a strip of 8192 dots opens on the screen and is painted where it is seen', async ({
  studio: { page },
}) => {
  await openScene(page, { width: 8192 });
  await expect(page.getByTestId('screen-window')).toBeInViewport({ ratio: 1 });
  expect(await colourAt(page, [8190, 5])).toEqual([0, 0, 0, 0]);
  const scroller = page.getByTestId('canvas-scroller');
  await scroller.click({ position: { x: ((await scroller.boundingBox())?.width ?? 0) - 2, y: 5 } });
  await expect(page.getByTestId('ruler-x')).toContainText('8128');
  await page.mouse.click(...(await locateDot(page, [8190, 5])));
  await expect(page.getByTestId('pointer-position')).toHaveText('8190, 5');
  expect(await colourAt(page, [8190, 5])).toEqual([240, 240, 240, 255]);
  expect(await previewDots(page)).toEqual([]);
});
