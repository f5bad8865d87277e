import { fileURLToPath } from 'node:url';
import { button, deviceStatus } from './support/window.ts';
import { expect, test } from './support/studio.ts';

test.use({ launchProject: fileURLToPath(new URL('support/missing-glyph.vfdproj', import.meta.url)) });

test('an error keeps a project from being sent until its fix is taken', async ({ studio: { page } }) => {
  await expect(page).toHaveTitle('missing-glyph – VFD Studio');
  await expect(deviceStatus(page)).toContainText('Virtual display');
  await button(page, 'Send').click();
  await expect(page.getByRole('alert')).toContainText(/Nothing was sent.*"Greeting"/);

  await button(page, '1 problem').click();
  const problems = page.getByRole('list', { name: 'Problems' });
  await button(problems, /Greeting/).click();
  await expect(page.getByRole('listitem').and(page.locator('[aria-current=true]'))).toHaveText('Greeting');
  await button(problems, /^Use /).click();
  await expect(button(page, 'No problems')).toBeVisible();
  await button(page, 'Send').click();
  await expect(page.getByText(/^Sent [\d,]+ bytes/)).toBeVisible();
});
