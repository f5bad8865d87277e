import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from './support/studio.ts';

const INTER = createRequire(import.meta.url).resolve(
  '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
);
const NOTO = '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';

test.use({ launchProject: 'assets/examples/departures.vfdproj' });

test('a font is imported with the chosen characters, those it lacks are named, and more are added later', async ({
  studio: { page },
}) => {
  const chooseFile = async (): Promise<void> => {
    await page.getByRole('menuitem', { name: 'File', exact: true }).click();
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('menuitem', { name: 'Import font…' }).click();
    await (await chooser).setFiles(INTER);
  };
  await chooseFile();
  const dialog = page.getByRole('dialog', { name: 'Import font' });
  await dialog.getByRole('textbox', { name: 'Ranges' }).fill('20-7E, 65E5');
  await expect(dialog.getByRole('status')).toContainText('Not in this font: 日');
  await expect(dialog.getByRole('status')).toContainText('95 of');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByText(/^Imported Inter.* 16$/).first()).toBeVisible();

  await chooseFile();
  await expect(dialog.getByRole('combobox', { name: 'Add to' })).toContainText('Inter');
  await expect(dialog.getByRole('status')).toContainText('has all of these characters already');
  await dialog.getByRole('textbox', { name: 'Ranges' }).fill('20-7E, E4, F6');
  await expect(dialog.getByRole('status')).toContainText('· 2 of');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByText(/^Added 2 glyphs to Inter/).first()).toBeVisible();
});

test("naming a GFX font's character set turns its upper codes into letters", async ({ studio: { page } }) => {
  const header = `uint8_t b[] = { 0xad, 0x5c, 0x47, 0x56, 0xa0 }; GFXglyph g[] = { { 0, 5, 7, 6, 0, -7 }, { 0, 5, 7, 6, 0, -7 } };
    GFXfont Tiny = { b, g, 0x86, 0x87, 8 };`;
  await page.getByRole('menuitem', { name: 'File', exact: true }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Import font…' }).click();
  await (await chooser).setFiles({ name: 'tiny.h', mimeType: 'text/plain', buffer: Buffer.from(header) });
  const dialog = page.getByRole('dialog', { name: 'Import font' });
  await dialog.getByRole('switch', { name: 'Also those that this project uses' }).click();
  await dialog.getByRole('textbox', { name: 'Ranges' }).fill('86-87, 416');
  await expect(dialog.getByRole('status')).toContainText('Not in this font: Ж');
  await expect(dialog.getByRole('status')).toContainText('86H 87H');
  await dialog.getByRole('combobox', { name: 'Character set' }).click();
  await page.getByRole('option', { name: 'CP866' }).click();
  await expect(dialog.getByRole('status')).toHaveText('Adafruit GFX · 1 of 2 characters');
});

test('a long import shows its progress, and gives way to another choice or to Cancel', async ({
  studio: { page },
}) => {
  test.skip(!existsSync(NOTO), 'It needs fonts-noto-cjk.');
  test.slow();
  const dialog = page.getByRole('dialog', { name: 'Import font' });
  const ranges = dialog.getByRole('textbox', { name: 'Ranges' });
  const chooseFile = async (path: string): Promise<void> => {
    await page.getByRole('menuitem', { name: 'File', exact: true }).click();
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('menuitem', { name: 'Import font…' }).click();
    await (await chooser).setFiles(path);
  };
  await chooseFile(NOTO);
  await ranges.fill('4E00-9FFF');
  await expect(dialog.getByRole('progressbar')).toBeVisible({ timeout: 20_000 });
  await ranges.fill('41-43');
  await dialog.getByRole('switch', { name: 'Also those that this project uses' }).click();
  await expect(dialog.getByRole('status')).toContainText('· 3 of', { timeout: 20_000 });
  await ranges.fill('4E00-9FFF');
  await expect(dialog.getByRole('progressbar')).toBeVisible({ timeout: 20_000 });
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await chooseFile(INTER);
  await expect(dialog.getByRole('status')).toContainText('95 of');
  await expect(dialog.getByRole('progressbar')).toBeHidden();
});
