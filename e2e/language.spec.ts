import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { gp1212a02a } from '@vfd-studio/protocol';
import { expect, HOST, test } from './support/studio.ts';

test.use({ locale: 'ja-JP' });

async function choose(page: Page, menu: RegExp, language: string) {
  await page.getByRole('menuitem', { name: menu }).click();
  await page.getByRole('menuitemcheckbox', { name: language }).click();
}

test('speaks Japanese, leaves a user’s names alone and remembers the choice', async ({
  studio: { page },
}, info) => {
  const html = page.locator('html');
  // Electron takes its language from the computer, not from the test's locale.
  if (HOST === 'electron') await choose(page, /^(View|表示)$/, '日本語');
  await expect(html).toHaveAttribute('lang', 'ja');

  await page.getByRole('button', { name: '新規プロジェクト' }).click();
  await page.getByRole('button', { name: '作成', exact: true }).click();
  await page.getByRole('menuitem', { name: 'シーン', exact: true }).click();
  await page.getByRole('menuitem', { name: 'シーン名を変更' }).click();
  // A name that is also a key of the catalogue.
  await page.getByRole('textbox', { name: 'シーン名' }).fill('Preview');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('complementary', { name: 'プロジェクト' })).toContainText('Preview');
  await expect(page.getByRole('button', { name: '元に戻す: シーン名を変更' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+E');
  await expect(page.getByRole('dialog').getByRole('combobox', { name: 'シーン' })).toHaveText('Preview');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.screenshot({ path: info.outputPath('japanese.png') });
  await page.getByRole('button', { name: '元に戻す: シーン名を変更' }).click();

  await choose(page, /^表示$/, 'English');
  await expect(page.getByRole('navigation', { name: 'Workspaces' })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('menuitem', { name: 'View', exact: true })).toBeVisible();
  await expect(html).toHaveAttribute('lang', 'en');
});

test.describe('a scene named "Delete"', () => {
  test.use({ launchProject: fileURLToPath(new URL('support/late-cue.vfdproj', import.meta.url)) });

  test('keeps its name in the list and in a problem', async ({ studio: { page } }) => {
    if (HOST === 'electron') await choose(page, /^(View|表示)$/, '日本語');
    await expect(page.locator('html')).toHaveAttribute('lang', 'ja');
    const project = page.getByRole('complementary', { name: 'プロジェクト' });
    await expect(project.getByText('Delete', { exact: true })).toBeVisible();
    await page.getByRole('button', { name: '1 件の問題' }).click();
    await expect(page.getByRole('list', { name: '問題' })).toContainText('「Delete」の 2 秒');
  });
});

/** Text and accessible names with two English words in a row. Commands keep their datasheets' names. */
async function englishOn(page: Page): Promise<string[]> {
  const texts = await page.evaluate(() =>
    [...document.body.querySelectorAll('*')]
      .flatMap((element) => [
        ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : '')),
        ...['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
      ])
      .filter((text) => /[A-Za-z][a-z]+ [a-z]{2}/.test(text)),
  );
  return texts.filter((text) => !gp1212a02a.commands.some(({ title }) => text.startsWith(title)));
}

test('leaves no English sentence on the start page, in a workspace or in the Flash view', async ({
  studio: { page },
}) => {
  await page.evaluate(() => localStorage.setItem('vfd-studio.language.v1', 'ja'));
  await page.reload();
  await expect(page.getByRole('button', { name: '店の看板' })).toBeVisible();
  expect.soft(await englishOn(page), 'Start').toEqual([]);

  await page.getByRole('button', { name: '新規プロジェクト' }).click();
  await page.getByRole('button', { name: '作成', exact: true }).click();
  const workspaces = page.getByRole('navigation', { name: 'ワークスペース' }).getByRole('button');
  await expect(workspaces.first()).toBeVisible();
  for (const workspace of await workspaces.all()) {
    await workspace.click();
    expect.soft(await englishOn(page), await workspace.innerText()).toEqual([]);
  }

  await page.keyboard.press('ControlOrMeta+K');
  const command = page.getByRole('combobox', { name: 'コマンド' });
  await command.fill('ユニットに書き込む');
  await command.press('Enter');
  await expect(page.getByRole('heading', { name: 'ユニットへの書き込み' })).toBeVisible();
  expect.soft(await englishOn(page), 'Flash').toEqual([]);
});
