import { expect, type Locator, type Page } from '@playwright/test';

const MOST_STOPS = 30;

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses the key until the target, or something in it, has the focus. */
export async function reach(target: Locator, key = 'Tab') {
  await expect(target).toBeVisible();
  for (let stop = 0; stop < MOST_STOPS; stop++) {
    if (await target.evaluate((element) => element.matches(':focus-within'))) return;
    await target.page().keyboard.press(key);
  }
  throw new Error(`${key} does not reach ${String(target)}.`);
}
