import { expect, type Locator, type Page } from '@playwright/test';
import sharp from 'sharp';
import { HOST } from './host.ts';
import { savedFile } from './saving.ts';

export type Dot = readonly [x: number, y: number];

export const canvasDots = (page: Page): Locator => page.getByRole('img', { name: 'Dots', exact: true });

/** The middle of a dot of the canvas, on the page. */
export async function locateDot(page: Page, [x, y]: Dot): Promise<[number, number]> {
  const { left, top, dotWidth, dotHeight } = await canvasDots(page).evaluate((canvas: HTMLCanvasElement) => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return { left, top, dotWidth: width / canvas.width, dotHeight: height / canvas.height };
  });
  return [left + (x + 0.5) * dotWidth, top + (y + 0.5) * dotHeight];
}

/** Presses at the first dot and jumps through the others. `hold` leaves the button down. */
export async function drag(
  page: Page,
  dots: readonly Dot[],
  { button = 'left', hold = false }: { button?: 'left' | 'right' | 'middle'; hold?: boolean } = {},
): Promise<void> {
  const places = await Promise.all(dots.map((dot) => locateDot(page, dot)));
  for (const [index, place] of places.entries()) {
    await page.mouse.move(...place);
    if (index === 0) await page.mouse.down({ button });
  }
  if (!hold) await page.mouse.up({ button });
}

export async function chooseTool(page: Page, name: string): Promise<void> {
  await page.getByRole('group', { name: 'Tools' }).getByRole('button', { name, exact: true }).click();
}

/** Clicks with the text tool and types. The keyboard stays in the text on the canvas, until Escape. */
export async function placeText(page: Page, at: Dot, text: string): Promise<void> {
  await chooseTool(page, 'Text');
  await drag(page, [at]);
  await expect(page.getByRole('textbox', { name: 'Text on the canvas' })).toBeFocused();
  await page.keyboard.type(text);
}

/** The lit dots of a PNG with one pixel a dot, row after row. */
export async function litDots(png: string | Buffer): Promise<Dot[]> {
  const { data, info } = await sharp(png).extractChannel(0).raw().toBuffer({ resolveWithObject: true });
  return [...data].flatMap((value, i): Dot[] =>
    value ? [[i % info.width, Math.floor(i / info.width)]] : [],
  );
}

/**
 * The lit dots of the preview, through "Save preview as PNG". The pointer is not used, so this works in the middle of a
 * drag. In a browser the file is caught on its way out, because Chromium limits downloads in quick succession.
 */
export async function previewDots(page: Page): Promise<Dot[]> {
  const save = page.getByRole('button', { name: 'Save preview as PNG' });
  if (HOST === 'electron') return litDots((await savedFile(page, () => save.dispatchEvent('click'))).path);
  const bytes = await save.evaluate(
    (button: HTMLElement) =>
      new Promise<number[]>((resolve) => {
        const { createObjectURL } = URL;
        URL.createObjectURL = (file: Blob) => {
          URL.createObjectURL = createObjectURL;
          void file.arrayBuffer().then((buffer) => resolve([...new Uint8Array(buffer)]));
          return createObjectURL(file);
        };
        const { click } = HTMLAnchorElement.prototype;
        HTMLAnchorElement.prototype.click = () => (HTMLAnchorElement.prototype.click = click);
        button.click();
      }),
  );
  return litDots(Buffer.from(bytes));
}

/** The dots of a row from `left` to `right`, both included. */
export function rowOfDots(y: number, left: number, right: number): Dot[] {
  return Array.from({ length: right - left + 1 }, (_, i) => [left + i, y]);
}
