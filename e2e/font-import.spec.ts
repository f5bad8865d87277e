import { createRequire } from 'node:module';
import { expect, test } from './support/studio.ts';

const INTER = createRequire(import.meta.url).resolve(
  '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
);

test.use({ launchProject: 'assets/examples/departures.vfdproj' });

test('a font is imported with the chosen characters, and those it lacks are named', async ({
  studio: { page },
}) => {
  await page.getByRole('menuitem', { name: 'File', exact: true }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Import font…' }).click();
  await (await chooser).setFiles(INTER);
  const dialog = page.getByRole('dialog', { name: 'Import font' });
  await dialog.getByRole('textbox', { name: 'Ranges' }).fill('20-7E, 65E5');
  await expect(dialog.getByRole('status')).toContainText('Not in this font: 日');
  await expect(dialog.getByRole('status')).toContainText('95 of');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByText(/^Imported Inter.* 16$/).first()).toBeVisible();
});
