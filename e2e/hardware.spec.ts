import { readFile } from 'node:fs/promises';
import { button, newProject } from './support/window.ts';
import { runCommand } from './support/palette.ts';
import { savedFile } from './support/saving.ts';
import { expect, test } from './support/studio.ts';

test('a technician shows a pattern, checks the hardware and keeps the power rule', async ({
  studio: { page },
}) => {
  // It may have to wait out the 10 s between two switchings of the power.
  test.slow();
  await newProject(page);
  await button(page, 'Device').click();

  await page.getByRole('tab', { name: 'Test patterns' }).click();
  await button(page, 'Characters, ROM 8×16').click();
  await button(page, 'Next page').click();
  await expect(page.getByRole('heading', { name: 'Characters, ROM 8×16 · C2H to DFH' })).toBeVisible();
  await expect(page.getByText(/^Sent [\d,]+ bytes to Virtual display/).first()).toBeVisible();

  await page.getByRole('tab', { name: 'Hardware check' }).click();
  await expect(button(page, 'Yes')).toBeDisabled();
  await button(page, 'Run check').click();
  await expect(button(page, 'Yes')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByText('This check needs an I²C link.')).toBeVisible();
  await button(page, 'Skip').click();

  await button(page, /^Starting a start-up macro/).click();
  await button(page, 'Run check…').click();
  await button(page.getByRole('dialog').or(page.getByRole('alertdialog')), 'Cancel').click();
  await expect(button(page, 'No')).toBeDisabled();
  await button(page, 'Run check…').click();
  await button(page, 'Erase and send').click();
  await page.getByRole('textbox', { name: 'Note' }).fill('TWO stays');
  await button(page, 'No').click();

  const { path } = await savedFile(page, () => button(page, 'Save report').click());
  const report = JSON.parse(await readFile(path, 'utf8'));
  expect(report).toMatchObject({ version: 1, module: 'gp1212a02a', meaningful: false });
  expect(report.checks.filter(({ answer }: { answer: string }) => answer !== 'unanswered')).toMatchObject([
    { id: 'bitmap-box-order', answer: 'yes' },
    { id: 'i2c-address', answer: 'skipped' },
    { id: 'macro-definition', answer: 'no', note: 'TWO stays' },
  ]);

  await page.getByRole('tab', { name: 'Controls' }).click();
  await button(page, 'Read firmware ID').click();
  await expect(page.getByRole('status', { name: 'Firmware ID' })).toHaveText(/\d\d\.\d\d/);
  await button(page, 'Start macro').click();
  await expect(page.getByText('Sent to Virtual display')).toBeVisible();
  await button(page, 'Power off').click({ timeout: 15_000 });
  await expect(page.getByText(/^Switched off\. It can switch again in \d+ s\./)).toBeVisible();
  await expect(button(page, 'Power on')).toBeDisabled();
  await button(page, 'Reset').click();
  await expect(page.getByText("this would switch the display's power again too soon")).toBeVisible();
});

test('with no design, a check has its preview, and answers outlive a change of module', async ({
  studio: { page },
}) => {
  const asksOnClosing = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await button(page, 'Set up a module').click();
  await page.getByRole('radio', { name: 'TGP1118BA4' }).click();
  await runCommand(page, 'hardware check');
  await expect(page.getByRole('img', { name: 'What the display shows' })).toBeVisible();
  await expect(page.getByRole('status', { name: 'Connected to' })).toHaveText('Virtual display');
  await page.getByRole('textbox', { name: 'Note' }).fill('No cable');
  await runCommand(page, 'skip this check');
  await expect(page.getByText(/^1 of \d+ answered/)).toBeVisible();

  await page.getByRole('radio', { name: 'VFM204SDA1-3' }).click();
  await expect(page.getByText(/^0 of \d+ answered/)).toBeVisible();
  expect(await asksOnClosing()).toBe(true);
  await page.getByRole('radio', { name: 'TGP1118BA4' }).click();
  await button(page, /: skipped$/).click();
  await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('No cable');
  await savedFile(page, () => button(page, 'Save report').click());
  await expect.poll(asksOnClosing).toBe(false);
});
