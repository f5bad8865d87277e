import { randomUUID } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { button, newProject, sceneRows } from './support/window.ts';
import { expect, HOST, test } from './support/studio.ts';

test.skip(HOST !== 'browser', 'Playwright cannot drive native dialogs.');

/** Above any system's highest process id. */
const ENDED_PID = 2 ** 30;

async function draftsBeside(projectsFolder: string) {
  const names = await readdir(join(projectsFolder, '../data/recovery')).catch(() => []);
  return names.filter((name) => name.endsWith('.json'));
}

test('work survives a killed host, and a file that changed on disk is not overwritten unasked', async ({
  studio: { page, projectsFolder, crashAndRestart },
}, testInfo) => {
  test.slow();
  const path = join(projectsFolder, '看板 sign.vfdproj');
  const drafts = () => draftsBeside(projectsFolder);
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

test('live work is not offered to another tab, and work given up on leaving is not offered again', async ({
  studio: { page, projectsFolder },
  context,
}) => {
  test.slow();
  const drafts = () => draftsBeside(projectsFolder);
  await newProject(page);
  await button(page, 'Add scene').click();
  await expect.poll(drafts, { timeout: 20_000 }).toHaveLength(1);

  // A draft that is on offer shows when the list has come.
  await writeFile(join(projectsFolder, `../data/recovery/${ENDED_PID}-${randomUUID()}.json`), '{');
  const other = await context.newPage();
  await other.goto(page.url());
  const offers = other.getByRole('region', { name: 'Unsaved work' }).getByRole('listitem');
  await expect(offers).toHaveText([/is damaged/]);

  const staying = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await staying).dismiss();
  await button(page, 'Add scene').click();
  // The browser may end a tab without asking.
  await page.close();
  await button(other, 'Recover Untitled').click();
  await expect(sceneRows(other).nth(1)).toHaveText('Scene 2');

  other.on('dialog', (dialog) => void dialog.accept());
  await other.reload();
  await expect.poll(drafts, { timeout: 20_000 }).toHaveLength(1);
  await expect(offers).toHaveText([/is damaged/]);
});
