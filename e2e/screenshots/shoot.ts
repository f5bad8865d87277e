import { join } from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { APPLICATION_ROOT } from '../../src-main/system/locations.ts';

export interface FilmFrame {
  readonly png: Buffer;
  readonly holdMs: number;
}

const imagePath = (file: string): string => join(APPLICATION_ROOT, 'docs', 'images', file);

/** The window, with no tooltip or pointer in it. */
export async function capture(page: Page): Promise<Buffer> {
  await page.mouse.move(0, 0);
  await page.getByRole('tooltip').waitFor({ state: 'detached' });
  await page.evaluate(() => document.fonts.ready);
  return page.screenshot({ animations: 'disabled' });
}

/** Saves the window as docs/images/NAME.png. */
export async function shoot(page: Page, name: string): Promise<void> {
  await sharp(await capture(page))
    .png({ palette: true, effort: 4, dither: 0 })
    .toFile(imagePath(`${name}.png`));
}

/** Saves docs/images/NAME.gif. With no dithering, what stands still is stored only once. */
export async function saveFilm(name: string, frames: readonly FilmFrame[]): Promise<void> {
  await sharp(
    frames.map(({ png }) => png),
    { join: { animated: true } },
  )
    .gif({ delay: frames.map(({ holdMs }) => holdMs), loop: 0, dither: 0, effort: 3, interFrameMaxError: 6 })
    .toFile(imagePath(`${name}.gif`));
}
