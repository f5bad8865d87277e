import { expect, type Page } from '@playwright/test';

/** Runs the command that these words find first, by keyboard alone. */
export async function runCommand(page: Page, words: string): Promise<void> {
  const command = page.getByRole('dialog', { name: 'Find a command' }).getByRole('combobox');
  await page.keyboard.press('ControlOrMeta+K');
  await expect(command).toBeFocused();
  await page.keyboard.insertText(words);
  await page.keyboard.press('Enter');
  await expect(command).toBeHidden();
}
