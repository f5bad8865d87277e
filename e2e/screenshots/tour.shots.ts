import { button } from '../support/frame.ts';
import { expect, test } from '../support/studio.ts';
import { shoot } from './shoot.ts';

test('the modules and the editor', async ({ studio: { page } }) => {
  const example = button(page.getByRole('region', { name: 'Examples' }), /Now playing/i);
  await expect(example).toBeVisible();
  await button(page, 'New project').click();
  await shoot(page, 'modules');
  await button(page, 'Cancel').click();

  await example.click();
  await button(page.getByRole('region', { name: 'Layers' }), 'Title').click();
  await expect(button(page, 'No problems')).toBeVisible();
  await shoot(page, 'editor');
});
