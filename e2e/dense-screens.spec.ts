import type { Locator } from '@playwright/test';
import sharp from 'sharp';
import { canvasDots, drag, previewDots, type Dot } from './support/canvas.ts';
import { button, newProject } from './support/window.ts';
import { expect, HOST, test } from './support/studio.ts';

test.skip(HOST === 'electron', 'Its window has the density of the real screen.');

const CORNERS: Dot[] = [
  [0, 0],
  [139, 0],
  [70, 7],
  [0, 15],
  [139, 15],
];

/** Screen pixels to one pixel of the canvas, across and down. */
function enlargement(canvas: Locator): Promise<number[]> {
  return canvas.evaluate((element: HTMLCanvasElement) => {
    const { width, height } = element.getBoundingClientRect();
    const scales = [width / element.width, height / element.height];
    return scales.map((scale) => Math.round(scale * devicePixelRatio * 100) / 100);
  });
}

/** How many colours the screen shows there, short of the edges. Blur adds some between lit and dark. */
async function colours(picture: Locator): Promise<number> {
  const image = sharp(await picture.screenshot());
  const { width, height } = await image.metadata();
  const inside = image.extract({ left: 3, top: 3, width: width - 6, height: height - 6 });
  return new Set(await inside.extractChannel('green').raw().toBuffer()).size;
}

for (const deviceScaleFactor of [1.5, 2]) {
  test.describe(`at ${deviceScaleFactor} pixels to one`, () => {
    test.use({ deviceScaleFactor });

    test('the pointer hits its dot, and dots stay sharp', async ({ studio: { page } }) => {
      await newProject(page, 'GU140x16G-7806A');
      for (const dot of CORNERS) await drag(page, [dot]);
      await expect.poll(() => previewDots(page)).toEqual(CORNERS);
      expect((await enlargement(canvasDots(page))).map((scale) => scale % 1)).toEqual([0, 0]);
      const glass = page.getByRole('img', { name: 'What the display shows' }).locator('canvas');
      await expect.poll(() => enlargement(glass)).toEqual([1, 1]);
      const frame = page.getByRole('listbox', { name: 'Frames' }).locator('canvas');
      await expect.poll(() => enlargement(frame)).toEqual([1, 1]);

      await button(page, 'Timeline').click();
      await expect.poll(() => colours(page.locator('.thumbnail canvas'))).toBe(2);

      await button(page, 'Fonts').click();
      await page.keyboard.press('Shift+N');
      await page.getByRole('dialog').getByRole('option').first().click();
      await page.keyboard.press('Enter');
      const glyph = page.getByRole('listbox', { name: 'Glyphs' }).locator('svg').first();
      const dotPixels = await glyph.evaluate(
        (svg: SVGSVGElement) => (svg.width.baseVal.value * devicePixelRatio) / svg.viewBox.baseVal.width,
      );
      expect(dotPixels).toBeCloseTo(Math.round(dotPixels), 3);
    });
  });
}
