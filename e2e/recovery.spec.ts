import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { button, newProject, sceneRows } from './support/frame.ts';
import { expect, HOST, test } from './support/studio.ts';

test.skip(HOST !== 'browser', 'Playwright cannot drive native dialogs.');

test('work survives a killed host, and a file that changed on disk is not overwritten unasked', async ({
  studio: { page, projectsFolder, crashAndRestart },
}, testInfo) => {
  test.slow();
  const path = join(projectsFolder, '看板 sign.vfdproj');
  const drafts = async () =>
    (await readdir(join(projectsFolder, '../data/recovery')).catch(() => [])).filter((name) =>
      name.endsWith('.json'),
    );
  const renameOnDisk = async (from: string, to: string) =>
    writeFile(path, (await readFile(path, 'utf8')).replace(from, to));
  const changed = page.getByRole('heading', { name: 'has changed on disk' });

  await newProject(page);
  await page.keyboard.press('ControlOrMeta+S');
  await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill('看板 sign');
  await button(page.getByRole('dialog'), 'Save').click();
  await expect(page).toHaveTitle('看板 sign – VFD Studio');
  await button(page, 'Add scene').click();
  await expect.poll(drafts, { timeout: 20_000 }).toHaveLength(1);

  const asked: string[] = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    void dialog.accept();
  });
  await crashAndRestart?.();
  expect(asked, 'the question on leaving unsaved work').toEqual(['beforeunload']);
  await button(page, 'Recover 看板 sign').waitFor();
  await page.screenshot({ path: testInfo.outputPath('offer.png') });
  await renameOnDisk('Scene 1', 'Theirs');
  await button(page, 'Recover 看板 sign').click();
  await expect(sceneRows(page)).toHaveText(['Scene 1', 'Scene 2']);
  await expect(page).toHaveTitle('• 看板 sign – VFD Studio');

  await page.keyboard.press('ControlOrMeta+S');
  await expect(changed).toBeVisible();
  expect(await readFile(path, 'utf8')).toContain('Theirs');
  await button(page, 'Overwrite').click();
  await expect(page).toHaveTitle('看板 sign – VFD Studio');
  await expect.poll(drafts).toEqual([]);

  await renameOnDisk('Scene 2', 'Later');
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await button(page, 'Reload').click();
  await expect(sceneRows(page)).toHaveText(['Scene 1', 'Later']);
});
