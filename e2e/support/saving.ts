import { randomUUID } from 'node:crypto';
import { mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { answerSaveDialog } from './electron.ts';
import { HOST } from './host.ts';

/** The file that `save` gives: a download in the browser, and what the save dialog writes in Electron. */
export async function savedFile(
  page: Page,
  save: () => Promise<unknown>,
): Promise<{ name: string; path: string }> {
  if (HOST === 'browser') {
    const [download] = await Promise.all([page.waitForEvent('download'), save()]);
    return { name: download.suggestedFilename(), path: await download.path() };
  }
  const folder = test.info().outputPath(randomUUID());
  await mkdir(folder);
  await answerSaveDialog(page, folder);
  await save();
  // The notice says that the file is whole. It goes without the pointer, which may be in a drag.
  const notice = page.locator('.notice', { hasText: /^\s*Saved / });
  await notice.getByRole('button', { includeHidden: true }).dispatchEvent('click');
  await expect(notice).toHaveCount(0);
  const [name = ''] = await readdir(folder);
  return { name, path: join(folder, name) };
}
