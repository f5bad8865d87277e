import { button, chooseMenuItem } from '../support/window.ts';
import { expect, test } from '../support/studio.ts';
import { exampleCard, movePlayhead, openExample } from './examples.ts';
import { shoot } from './shoot.ts';

test('the modules, and a shop sign from design to flashing', async ({ studio: { page } }) => {
  await expect(exampleCard(page, 'Shop sign')).toBeVisible();
  await button(page, 'New project').click();
  await shoot(page, 'modules');
  await button(page, 'Cancel').click();

  await openExample(page, 'Shop sign');
  await button(page.getByRole('region', { name: 'Items', exact: true }), 'Greeting').click();
  await expect(page.getByRole('meter').first()).toBeVisible();
  await shoot(page, 'design');

  await button(page, 'Timeline').click();
  await movePlayhead(page, 2.5);
  await shoot(page, 'timeline');

  await button(page, 'Inspector').click();
  await expect(page.getByRole('listbox', { name: 'Commands' }).getByRole('option').first()).toBeVisible();
  await shoot(page, 'inspector');

  await button(page, 'Device').click();
  await shoot(page, 'device');

  await chooseMenuItem(page, 'File', 'Flash units…');
  await expect(page.getByRole('region', { name: 'Job', exact: true })).toContainText('Shop sign');
  await shoot(page, 'flash');
});
