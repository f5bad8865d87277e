import { expect, HOST, test } from './support/studio.ts';

test.use({ locale: 'ja-JP' });

test('speaks Japanese, leaves a user’s names alone and remembers the choice', async ({
  studio: { page },
}, info) => {
  async function choose(menu: RegExp, language: string) {
    await page.getByRole('menuitem', { name: menu }).click();
    await page.getByRole('menuitemcheckbox', { name: language }).click();
  }
  const html = page.locator('html');
  // Electron takes its language from the computer, not from the test's locale.
  if (HOST === 'electron') await choose(/^(View|表示)$/, '日本語');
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
  await page.screenshot({ path: info.outputPath('japanese.png') });
  await page.getByRole('button', { name: '元に戻す: シーン名を変更' }).click();

  await choose(/^表示$/, 'English');
  await expect(page.getByRole('navigation', { name: 'Workspaces' })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('menuitem', { name: 'View', exact: true })).toBeVisible();
  await expect(html).toHaveAttribute('lang', 'en');
});
