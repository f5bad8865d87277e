import { button, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

test('a picture is pinned, moved out of a reserved sector, and exported by address', async ({
  studio: { page },
}) => {
  await newProject(page);
  await button(page, 'Memory').click();
  const sector = (number: number) => page.getByRole('region', { name: `Flash sector ${number}` });
  await expect(sector(1).getByRole('status')).toHaveText('65,536 bytes free');

  await page.getByRole('switch', { name: 'Pin to an address' }).click();
  await expect(sector(1).getByRole('status')).toHaveText('63,488 bytes free');
  const address = page.getByRole('textbox', { name: 'Address in hex' });
  await address.fill('ff00');
  await address.press('Enter');
  await expect(page.getByRole('region', { name: 'Does not fit' })).toContainText('1,792 bytes over');
  await address.fill('4000');
  await address.press('Enter');
  await expect(button(sector(1), /Scene 1.*Pinned.*4000H/)).toBeVisible();

  await button(page, 'Reserve sector 1').click();
  await expect(sector(1).getByRole('status')).toHaveText('Reserved');
  await button(page.getByRole('region', { name: 'Does not fit' }), 'Move to a free place').click();
  await expect(button(sector(2), /Scene 1.*0000H/)).toBeVisible();

  await page.getByRole('combobox', { name: 'Pinned memory' }).click();
  await page.getByRole('option', { name: 'Data memory' }).click();
  const data = page.getByRole('region', { name: 'Data memory' });
  await expect(data.getByRole('status')).toHaveText('18,432 bytes free');
  await button(page, /^Undo/).click();
  await expect(data.getByRole('status')).toHaveText('20,480 bytes free');

  await button(page, 'Export addresses…').click();
  await expect(page.getByRole('dialog')).toContainText('#define VFD_UNTITLED_SCENE_1_SECTOR 2');
});
