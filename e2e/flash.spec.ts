import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { createItem, createProject } from '@vfd-studio/design/model';
import { createJob, serializeJob } from '@vfd-studio/design/output';
import { hasPty, openPtyPair } from '../test-support/pty.ts';
import { startVirtual } from '../test-support/vfd.ts';
import { bringFiles, button, chooseMenuItem, newProject } from './support/window.ts';
import { press, reach } from './support/keys.ts';
import { whitePng } from './support/pictures.ts';
import { savedFile } from './support/saving.ts';
import { expect, test } from './support/studio.ts';

function plateJob() {
  const project = createProject('gp1212a02a', 'Rating plate');
  project.playback = 'loop';
  project.fields = [{ name: 'serial', sample: 'A-0000' }];
  project.scenes[0].items = [
    createItem('text', {
      name: 'Serial',
      text: 'No. {serial}',
      font: '16x32',
      x: 48,
      y: 16,
      sendAs: 'module',
    }),
  ];
  return createJob(project);
}

const job = plateJob();
const jobFile = { name: 'plate.vfdjob', bytes: Buffer.from(serializeJob(job)) };
const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const row = (page: Page, port: string) =>
  page.getByRole('list', { name: 'Units' }).getByRole('listitem', { name: port });
const tally = (page: Page) => page.getByRole('status', { name: 'Tally' });

test('a job goes onto two modules, and the one that failed is retried', async ({ studio }) => {
  test.skip(!hasPty, 'This system has no pseudo-terminals.');
  test.slow();
  const { page, projectsFolder } = studio;
  const [good, late] = [await openPtyPair(), await openPtyPair()];
  const glasses = ['good.pgm', 'late.pgm'].map((name) => join(projectsFolder, name));
  const modules = [await startVirtual('gp1212a02a', good.module, glasses[0])];
  try {
    await bringFiles(page, 'drop', jobFile);
    await expect(card(page, 'Job')).toContainText(job.checksum);
    for (const { host } of [good, late]) {
      await page.getByRole('textbox', { name: 'Port path' }).fill(host);
      await page.keyboard.press('Enter');
    }
    await page.getByRole('textbox', { name: 'Operator' }).fill('=Night shift');
    await expect(button(page, 'Flash 2 units')).toBeDisabled();
    await button(page, 'Fields…').click();
    await page.getByRole('radio', { name: 'Counter' }).click();
    await page.getByRole('textbox', { name: 'serial' }).fill('A-0041');
    await button(page, 'Apply').click();
    const plan = page.getByRole('group', { name: 'Plan' });
    await expect(plan).toContainText(/serial: A-0041.*Erases.*macro.*bytes in about/i);

    await button(page, 'Flash 2 units').click();
    await expect(page.getByRole('dialog')).toContainText(good.host);
    await expect(page.getByRole('dialog')).toContainText(late.host);
    await button(page, 'Erase and flash').click();
    await expect(button(page, 'Back to the start page')).toBeDisabled();

    await expect(row(page, good.host)).toContainText(
      /Not checked.*A-0041.*answered after each flash operation/,
      {
        timeout: 30_000,
      },
    );
    await expect(row(page, late.host)).toContainText(/Failed.*A-0042/, { timeout: 30_000 });

    await expect(button(page, 'Clear finished')).toBeDisabled();
    await expect(tally(page)).toHaveText('0 passed · 1 failed · 1 not checked');

    modules.push(await startVirtual('gp1212a02a', late.module, glasses[1]));
    await button(row(page, late.host), 'Flash again').click();
    await expect(row(page, late.host)).toContainText(/Not checked.*A-0042 · attempt 2/, { timeout: 30_000 });
    await expect(plan).toContainText('serial: A-0043');
    // The two glasses differ in the last digit alone: the tenth cell of 16 dots from x = 48.
    await expect
      .poll(async () => {
        const [first, second] = await Promise.all(
          glasses.map(async (path) => (await readFile(path)).subarray(-256 * 64)),
        );
        return [
          ...new Set([...first].flatMap((dot, at) => (dot === second[at] ? [] : [((at % 256) - 48) >> 4]))),
        ];
      })
      .toEqual([9]);

    // The two take their turns, and a key that is held down judges only one.
    const check = card(page, 'Check the glass');
    await expect(check).toContainText(/A-0041.*1 more waiting/);
    await expect(button(check, /^Pass/)).toBeEnabled();
    await page.keyboard.down('F9');
    await expect(check).toContainText('A-0042');
    await expect(button(check, /^Reject/)).toBeEnabled();
    await page.keyboard.down('F9');
    await page.keyboard.up('F9');
    await button(check, /^Reject/).click();
    await expect(row(page, late.host)).toContainText('Rejected');
    await button(page, 'Clear finished').click();
    await expect(row(page, good.host)).toBeHidden();
    await expect(tally(page)).toHaveText('1 passed · 1 failed');
    await button(row(page, late.host), 'Take off the list').click();

    await page.getByRole('radio', { name: 'Log' }).click();
    await expect(page.getByRole('row')).toHaveCount(4);
    const { path } = await savedFile(page, () => button(page, 'Export CSV').click());
    const csv = await readFile(path, 'utf8');
    expect(csv).toContain("'=Night shift");
    expect(csv.match(/\b(answered|failed)\b(?="?(,|\r?\n))/g)?.sort()).toEqual([
      'answered',
      'answered',
      'failed',
    ]);

    await page.getByRole('searchbox', { name: 'Search the log' }).fill('a-0042');
    await expect(page.getByRole('row')).toHaveCount(3);
    await button(page, 'Flash again').click();
    await button(page.getByRole('dialog'), 'Flash again').click();
    await expect(check).toContainText('A-0042', { timeout: 30_000 });
    await button(check, /^Pass/).click();
    await expect(row(page, late.host)).toContainText(/Passed.*attempt 3/);
    await expect(tally(page)).toHaveText('2 passed · 0 failed');
    await button(page, 'Reset the counts').click();
    await button(page.getByRole('dialog'), 'Reset').click();
    await expect(tally(page)).toHaveText('0 passed · 0 failed');
  } finally {
    for (const module of modules) await module.stop();
    await good.close();
    await late.close();
  }
});

test('a unit is scanned, flashed, rejected, flashed again and passed by keyboard alone', async ({
  studio,
}) => {
  test.skip(!hasPty, 'This system has no pseudo-terminals.');
  test.slow();
  const { page, projectsFolder } = studio;
  const { host, module: far, close } = await openPtyPair();
  const module = await startVirtual('gp1212a02a', far, join(projectsFolder, 'glass.pgm'));
  const [dialog, check] = [page.getByRole('dialog'), card(page, 'Check the glass')];
  const scanBox = page.getByRole('textbox', { name: 'Scan serial' });
  const scan = (code: string) => page.keyboard.type(`${code}\n`);
  const awaitsVerdict = () => expect(button(check, /^Pass/)).toBeEnabled({ timeout: 30_000 });
  try {
    await bringFiles(page, 'drop', jobFile);
    await reach(page.getByRole('textbox', { name: 'Port path' }));
    await page.keyboard.type(`${host}\n`);
    await reach(button(page, 'Fields…'));
    await press(page, 'Enter');
    await reach(dialog.getByRole('radio', { name: 'Fixed' }));
    await reach(dialog.getByRole('radio', { name: 'Scanner' }), 'ArrowRight');
    await press(page, 'Space');
    await reach(button(dialog, 'Apply'));
    await press(page, 'Enter');
    await expect(dialog).toBeHidden();

    await reach(scanBox);
    await scan('PR-0007');
    await expect(dialog).toContainText(`Erase and flash the unit on ${host}?`);
    await reach(button(dialog, 'Erase and flash'));
    await press(page, 'Enter');
    await awaitsVerdict();
    await expect(check).toContainText('serial: PR-0007');
    await expect(row(page, host)).toContainText('Not checked');
    await expect(scanBox).toBeFocused();

    await press(page, 'F4');
    await expect(row(page, host)).toContainText('Rejected');
    await expect(tally(page)).toHaveText('0 passed · 1 failed');
    await press(page, 'F6');
    await awaitsVerdict();
    await expect(row(page, host)).toContainText('PR-0007 · attempt 2');

    // A scan gives no verdict, even with the focus on the button. Nor does a key right behind it, so F9 may take two presses.
    await reach(button(check, /^Reject/));
    await scan('PR-0008');
    await expect(card(page, 'Flash')).toContainText('has not been checked');
    await expect(row(page, host)).toContainText('Not checked');
    await expect(async () => {
      await press(page, 'F9');
      await expect(row(page, host)).toContainText('Passed', { timeout: 500 });
    }).toPass({ timeout: 10_000 });
    await expect(tally(page)).toHaveText('1 passed · 0 failed');
    await expect(scanBox).toBeFocused();

    // The next scan needs no other key.
    await scan('PR-0008');
    await awaitsVerdict();
    await expect(check).toContainText('serial: PR-0008');

    await reach(page.getByRole('radio', { name: 'Units' }));
    await press(page, 'ArrowRight', 'Space');
    await expect(page.getByRole('row')).toHaveText([
      /Result/,
      /PR-0008.*Not checked/,
      /PR-0007.*Passed/,
      /PR-0007.*Rejected/,
    ]);
  } finally {
    await module.stop();
    await close();
  }
});

test('a long log shows its newest attempts, and a search finds the oldest', async ({ studio }) => {
  const { page, projectsFolder } = studio;
  const lines = Array.from({ length: 300 }, (_, at) => {
    const record = {
      format: 'vfd-studio-flash-log',
      version: 1,
      time: '2025-03-01T08:00:00.000Z',
      unit: `u${at}`,
      attempt: 1,
    };
    const start = {
      operator: 'Day shift',
      job: 'Old plate',
      checksum: 'ab',
      module: 'gp1212a02a',
      port: 'COM3',
    };
    return [
      { ...record, event: 'start', ...start, fields: { serial: `OLD-${at}-X` } },
      { ...record, event: 'end', result: 'answered' },
    ].map((one) => `${JSON.stringify(one)}\n`);
  });
  const data = join(projectsFolder, '..', 'data');
  await mkdir(data, { recursive: true });
  await writeFile(join(data, 'flash-log.jsonl'), lines.flat().join(''));
  await bringFiles(page, 'drop', jobFile);
  await page.getByRole('radio', { name: 'Log' }).click();
  await expect(page.getByText('Only the newest 200 attempts')).toBeVisible();
  await expect(page.getByRole('row')).toHaveCount(201);
  await page.getByRole('searchbox', { name: 'Search the log' }).fill('old-0-x');
  await expect(page.getByRole('row')).toHaveText([/Result/, /OLD-0-X/]);
  await expect(page.getByText('Only the newest')).toBeHidden();
});

test('a damaged job is refused, and the open project stays as it was', async ({ studio: { page } }) => {
  await newProject(page);
  await bringFiles(page, 'drop', await whitePng('small.png', 10, 6));
  await expect(button(page, 'Undo import picture')).toBeEnabled();
  await chooseMenuItem(page, 'File', 'Flash units…');
  await page.getByRole('checkbox', { name: 'Virtual display' }).click();
  await expect(page.getByRole('menubar').getByRole('menuitem')).toHaveText([
    'File',
    'View',
    'Device',
    'Help',
  ]);
  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(row(page, 'Virtual display')).toContainText('Practice run');
  await expect(tally(page)).toHaveText('0 passed · 0 failed');

  await bringFiles(page, 'drop', await whitePng('other.png', 4, 4));
  await expect(card(page, 'Job').getByRole('alert')).toContainText('other.png');
  const damaged = Buffer.from(jobFile.bytes.toString().replace('Rating plate', 'Rating plaTe'));
  await bringFiles(page, 'drop', { name: 'damaged.vfdjob', bytes: damaged });
  await expect(card(page, 'Job').getByRole('alert')).toContainText(/damaged\.vfdjob.*checksum/);
  await expect(button(page, 'Flash')).toBeDisabled();
  await button(page, /^Keep/).click();
  await expect(button(page, 'Flash')).toBeEnabled();

  await button(page, 'Back to the project').click();
  await button(page, 'Undo import picture').click();
  await expect(button(page, 'Undo')).toBeDisabled();
});
