import { join } from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { APPLICATION_ROOT } from '../../src-main/hosts/locations.ts';

/** Saves the window as docs/images/NAME.png, with no tooltip or pointer in it. */
export async function shoot(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.getByRole('tooltip').waitFor({ state: 'detached' });
  await page.evaluate(() => document.fonts.ready);
  await sharp(await page.screenshot({ animations: 'disabled' }))
    .png({ compressionLevel: 9 })
    .toFile(join(APPLICATION_ROOT, 'docs', 'images', `${name}.png`));
}
