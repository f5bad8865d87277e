import { button, chooseMenuItem, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

test('the port panel sets and reads pins, and sends through the port', async ({ studio: { page } }) => {
  await newProject(page, 'GU140x16G-7806A');
  await chooseMenuItem(page, 'Device', 'Module port…');
  const panel = page.getByRole('dialog', { name: 'Module port' });
  const level = (pin: string) =>
    panel
      .getByRole('row', { name: new RegExp(`^${pin} `) })
      .getByRole('cell')
      .last();

  await panel
    .getByRole('radiogroup', { name: 'HB direction' })
    .getByRole('radio', { name: 'Output' })
    .click();
  await panel.getByRole('switch', { name: 'HB high' }).click();
  await panel.getByRole('switch', { name: 'RXD pull-up' }).click();
  await button(panel, 'Read').click();
  await expect(level('HB')).toHaveText('High');
  await expect(level('RXD')).toHaveText('High');
  await expect(level('MB')).toHaveText('Low');

  await panel.getByRole('radio', { name: 'Asynchronous' }).click();
  await panel.getByRole('radio', { name: '19,200' }).click();
  await panel.getByRole('textbox', { name: 'Message' }).fill('This is a test string.');
  await button(panel, 'Send').click();
  await button(panel, 'Read').click();
  await expect(panel.getByRole('status')).toContainText('Handed 22 bytes to the port. Status: Sent.');
  await button(panel, 'Read').click();
  await expect(panel.getByRole('status')).toContainText('Status: Idle.');

  await panel.getByRole('radio', { name: 'Hex' }).click();
  await button(panel, 'Send').click();
  await expect(panel.getByRole('alert')).toContainText('is not a byte in hex');
});

test('a module with no port has no such menu entry', async ({ studio: { page } }) => {
  await newProject(page);
  await page.getByRole('menuitem', { name: 'Device', exact: true }).click();
  await expect(page.getByRole('menuitem', { name: 'Reconnect' })).toBeVisible();
  await expect(page.getByRole('menuitem', { name: 'Module port…' })).toHaveCount(0);
});
