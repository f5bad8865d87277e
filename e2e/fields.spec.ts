import { createItem, createProject, serializeProject } from '@vfd-studio/design/model';
import { bringFiles, button } from './support/window.ts';
import { expect, test } from './support/studio.ts';

test('a field has a sample, and Send asks for a value that fits', async ({ studio: { page } }) => {
  const project = createProject('gp1212a02a', 'Plate');
  project.scenes[0].items = [
    createItem('text', {
      name: 'Serial',
      text: 'No. {serial}',
      font: '16x32',
      x: 0,
      y: 16,
      sendAs: 'module',
    }),
  ];
  await page.getByRole('region', { name: 'Examples' }).locator('canvas').first().waitFor();
  await bringFiles(page, 'drop', { name: 'plate.vfdproj', bytes: Buffer.from(serializeProject(project)) });
  const sample = page.getByRole('textbox', { name: 'Sample for serial' });
  await sample.fill('A-1');
  const unique = page.getByRole('switch', { name: 'Unique: no two units get the same serial' });
  await expect(unique).toBeChecked();
  await unique.click();
  await expect(unique).not.toBeChecked();
  await expect(sample).toHaveValue('A-1');

  await button(page, 'Send').click();
  const dialog = page.getByRole('dialog', { name: 'Fill in the fields' });
  const value = dialog.getByRole('textbox', { name: 'serial' });
  await expect(value).toHaveValue('A-1');
  await page.keyboard.type('1234567890123');
  await expect(dialog.getByRole('alert')).toContainText('"1234567890123" of {serial} does not fit "Serial"');
  await expect(button(dialog, 'Send')).toBeDisabled();

  const sentBytes = async (text: string) => {
    await value.fill(text);
    await value.press('Enter');
    await expect(dialog).toBeHidden();
    return parseInt(
      (
        (await page
          .getByText(/^Sent [\d,]+ bytes/)
          .last()
          .textContent()) ?? ''
      ).replace(/\D*(\d+),?/, '$1'),
    );
  };
  const short = await sentBytes('B');
  await button(page, 'Send').click();
  await sentBytes('B-204');
  await expect(page.getByText(`Sent ${(short + 4).toLocaleString('en')} bytes`)).toBeVisible();
  await expect(sample).toHaveValue('A-1');
});
