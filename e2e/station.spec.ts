import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { createItem, createProject } from '@vfd-studio/design/model';
import { createJob, serializeJob } from '@vfd-studio/design/output';
import { hasPty, openPtyPair } from '../test-support/pty.ts';
import { startVirtual } from '../test-support/vfd.ts';
import { test as base, expect, HOST, type Studio } from './support/studio.ts';
import { bringFiles, button } from './support/window.ts';

const test = base.extend<{ plug: (...ports: object[]) => Promise<void> }>({
  plug: [
    async ({}, use, { outputDir }) => {
      await mkdir(outputDir, { recursive: true });
      const list = (process.env.VFD_STUDIO_DEVICES = join(outputDir, 'ports.json'));
      const plug = (...ports: object[]) => writeFile(list, JSON.stringify(ports));
      await plug();
      await use(plug);
      process.env.VFD_STUDIO_DEVICES = 'none';
    },
    { auto: true },
  ],
});

function jobFile(name: string, ...fields: string[]) {
  const project = createProject('gp1212a02a', name);
  project.playback = 'loop';
  project.fields = fields.map((field) => ({ name: field, sample: '0000' }));
  const text = fields.map((field) => `{${field}}`).join(' ') || 'Hello';
  project.scenes[0].items = [
    createItem('text', { name, text, font: '16x32', x: 0, y: 16, sendAs: 'module' }),
  ];
  return { name: 'plate.vfdjob', bytes: Buffer.from(serializeJob(createJob(project))) };
}

const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const units = (page: Page) => page.getByRole('list', { name: 'Units' }).getByRole('listitem');
const source = (page: Page, field: string, name: string) =>
  page.getByRole('radiogroup', { name: `Source of ${field}` }).getByRole('radio', { name });

async function addPort(page: Page, path: string, name: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Port path' }).fill(path);
  await page.keyboard.press('Enter');
  await button(page, `Name ${path}`).click();
  await page.getByRole('textbox', { name: `Name of ${path}` }).fill(name);
  await page.keyboard.press('Enter');
}

async function restart({ page, projectsFolder, crashAndRestart }: Studio, stored: string): Promise<void> {
  const settings = join(projectsFolder, '..', 'data', 'settings.json');
  await expect.poll(() => readFile(settings, 'utf8')).toContain(stored);
  await crashAndRestart?.();
  await expect(page.getByRole('main', { name: 'Flash units' })).toBeVisible();
}

test('a restart brings the station back, and a lost file costs nothing else', async ({ studio }) => {
  test.skip(HOST === 'electron', 'Only the browser host can be restarted.');
  test.slow();
  const { page, projectsFolder } = studio;
  const job = jobFile('Plate', 'serial', 'lot');
  await bringFiles(page, 'drop', job);
  await addPort(page, 'no-such-port', 'Fixture 1');
  await button(page, 'Link settings…').click();
  await expect(page.getByRole('dialog')).toContainText('Parity is recommended');
  await page.getByRole('radio', { name: 'Even' }).click();
  await button(page, 'Done').click();
  await button(page, 'Fields…').click();
  await expect(page.getByRole('switch', { name: 'Unique serial' })).toBeChecked();
  await expect(page.getByRole('switch', { name: 'Unique lot' })).not.toBeChecked();
  await page.getByRole('textbox', { name: 'lot' }).fill('L7');
  const choosing = page.waitForEvent('filechooser');
  await button(page, 'Choose a table…').click();
  const buffer = Buffer.from('serial\nSN-1\nSN-2\nSN-3\nTotal: 3\n');
  await (await choosing).setFiles({ name: 'units.csv', mimeType: 'text/csv', buffer });
  await button(page, 'Apply').click();
  await button(page, 'Skip these rows').click();
  await expect(page.getByRole('dialog')).toContainText('Skipped in units.csv: row 5');
  await button(page, 'Done').click();
  await page.getByRole('switch', { name: /by eye/ }).click();
  await page.getByRole('spinbutton', { name: 'Target' }).fill('50');
  await page.getByRole('textbox', { name: 'Operator' }).fill('Aiko');

  await restart(studio, 'Aiko');
  const plan = page.getByRole('group', { name: 'Plan' });
  const fixture = page.getByRole('checkbox', { name: 'Fixture 1' });
  await expect(card(page, 'Job')).toContainText(/Plate.*A copy of plate\.vfdjob.*A copy of units\.csv/);
  await expect(fixture).toBeChecked();
  await expect(card(page, 'Devices')).toContainText('even parity');
  await expect(plan).toContainText(/SN-1.*3 rows left/);
  await expect(plan).toContainText('lot: L7');
  await expect(page.getByRole('textbox', { name: 'Operator' })).toHaveValue('Aiko');
  await expect(page.getByRole('spinbutton', { name: 'Target' })).toHaveValue('50');
  await expect(page.getByRole('switch', { name: /by eye/ })).not.toBeChecked();
  await expect(page.getByRole('switch', { name: /newly plugged/ })).not.toBeChecked();
  await expect(units(page)).toHaveCount(0);

  const copies = join(projectsFolder, '..', 'data', 'station');
  await rm(join(copies, 'job'));
  await writeFile(join(copies, 'table'), 'serial\nSN-9\n');
  await restart(studio, 'Aiko');
  await expect(card(page, 'Job').getByRole('alert')).toContainText('copy of plate.vfdjob is missing');
  await bringFiles(page, 'drop', job);
  await expect(plan.getByRole('alert')).toContainText('copy of units.csv is damaged');
  await expect(fixture).toBeChecked();
  await expect(button(page, 'Flash')).toBeDisabled();
  await button(page, 'Fields…').click();
  await expect(page.getByRole('textbox', { name: 'lot' })).toHaveValue('L7');
});

test('a dropped table gives the serials, and the counts outlast a restart', async ({ studio }) => {
  test.skip(!hasPty || HOST === 'electron', 'It takes a pseudo-terminal, and a host that can be restarted.');
  test.slow();
  const { page, projectsFolder } = studio;
  const { host, module: far, close } = await openPtyPair();
  const module = await startVirtual('gp1212a02a', far, join(projectsFolder, 'glass.pgm'));
  const tally = page.getByRole('status', { name: 'Tally' });
  const stored = () => readFile(join(projectsFolder, '..', 'data', 'settings.json'), 'utf8');
  try {
    await bringFiles(page, 'drop', jobFile('Plate', 'serial'));
    await addPort(page, host, 'Fixture 1');
    await bringFiles(page, 'drop', { name: 'units.csv', bytes: Buffer.from('serial\nSN-1\nSN-2\n') });
    await button(page, 'Apply').click();
    await button(page, 'Flash').click();
    await button(page, 'Erase and flash').click();
    await button(page, /^Reject/).click({ timeout: 30_000 });
    await expect(tally).toHaveText('0 passed · 1 failed');
    await page.getByRole('textbox', { name: 'Operator' }).fill('Aiko');

    await restart(studio, 'Aiko');
    await expect(tally).toHaveText('0 passed · 1 failed');
    await page.getByRole('radio', { name: 'Log' }).click();
    await button(page, 'Flash again').click();
    await button(page.getByRole('dialog'), 'Flash again').click();
    await button(page, /^Pass/).click({ timeout: 30_000 });
    await expect(tally).toHaveText('1 passed · 0 failed');

    await button(page, 'Reset the counts').click();
    await button(page.getByRole('dialog'), 'Reset').click();
    await expect.poll(stored).toContain('"plain"');
    await page.reload();
    await expect(units(page)).toHaveCount(1);
    await expect(tally).toHaveText('0 passed · 0 failed');

    await button(page, 'Back to the start page').click();
    await expect.poll(stored).toMatch(/"reopens": ?false/);
  } finally {
    await module.stop();
    await close();
  }
});

test('scans go to the fixtures in turn, after one question that no scan can answer', async ({ studio }) => {
  test.skip(!hasPty, 'This system has no pseudo-terminals.');
  test.slow();
  const { page } = studio;
  const pairs = [await openPtyPair(), await openPtyPair()];
  const modules = await Promise.all(
    pairs.map(({ module }, at) =>
      startVirtual('gp1212a02a', module, join(studio.projectsFolder, `${at}.pgm`)),
    ),
  );
  const scan = (...texts: string[]) => page.keyboard.type(texts.map((text) => `${text}\n`).join(''));
  const refusal = card(page, 'Flash').getByRole('alert');
  const box = page.getByRole('textbox', { name: 'Scan serial' });
  try {
    await bringFiles(page, 'drop', jobFile('Plate', 'serial', 'lot'));
    for (const [at, { host }] of pairs.entries()) await addPort(page, host, `Fixture ${at + 1}`);
    await button(page, 'Fields…').click();
    for (const field of ['serial', 'lot']) await source(page, field, 'Scanner').click();
    await button(page, 'Apply').click();
    await expect(box).toBeFocused();

    await scan('SN-1', 'L7');
    await expect(page.getByRole('dialog')).toContainText(/Fixture 1.*Fixture 2/);
    await scan('SN-1');
    await expect(refusal).toContainText('not started');
    await expect(units(page)).toHaveCount(0);
    await scan('SN-1', 'L7');
    await button(page, 'Erase and flash').click();
    await expect(page.getByRole('combobox', { name: 'The scan goes to' })).toHaveText('Fixture 2');

    await scan('SN-1', 'L7');
    await expect(refusal).toContainText('SN-1');
    await expect(box).toBeFocused();
    await scan('SN-2', 'L7');
    await expect(units(page).filter({ hasText: 'Fixture 2' })).toContainText('SN-2');
    await expect(units(page).filter({ hasText: 'Fixture 1' })).toContainText('SN-1');
    await scan('SN-3', 'L7');
    await expect(refusal).toContainText('Fixture 1');
    await expect(units(page)).toHaveCount(2);

    await expect(button(page, 'Back to the start page')).toBeEnabled({ timeout: 30_000 });
    await bringFiles(page, 'drop', jobFile('Plate rev B', 'serial'));
    await expect(card(page, 'Job')).toContainText('Plate rev B');
    await button(page, 'Fields…').click();
    await source(page, 'serial', 'Counter').click();
    await page.getByRole('textbox', { name: 'serial' }).fill('SN-1');
    await button(page, 'Apply').click();
    await button(page, 'Carry on from serial: SN-3').click();
    await button(page, 'Done').click();
    await expect(page.getByRole('group', { name: 'Plan' })).toContainText('serial: SN-3');
  } finally {
    for (const module of modules) await module.stop();
    for (const pair of pairs) await pair.close();
  }
});

test('a newly plugged port of another kind gets nothing', async ({ studio: { page }, plug }) => {
  // None of these ports exists, so a unit that is started fails at once.
  const adapter = (path: string) => ({ path, vendorId: '0403', productId: '6001' });
  await plug(adapter('adapter-1'));
  await bringFiles(page, 'drop', jobFile('Sign'));
  await page.getByRole('checkbox', { name: 'adapter-1' }).click();
  await expect(page.getByRole('combobox', { name: 'Kind of adapter' })).toContainText('0403:6001');
  await page.getByRole('switch', { name: /newly plugged serial/ }).click();
  await button(page, 'Erase and flash each').click();
  await expect(page.getByRole('switch', { name: /newly plugged/ })).toBeChecked();
  await plug({ path: 'printer', vendorId: '04b8', productId: '0202' }, adapter('adapter-2'));
  await expect(units(page)).toHaveText([/adapter-2/]);
  await expect(page.getByRole('combobox', { name: 'Kind of adapter' })).toContainText('0403:6001');
});
