import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { modules } from '@vfd-studio/protocol';
import sharp from 'sharp';
import { button, chooseMenuItem, chooseModule, itemRows, newProject, sceneRows } from './support/window.ts';
import { expect, HOST, test } from './support/studio.ts';

async function saveAs(page: Page, name: string, verb = 'Save') {
  await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill(name);
  await button(page.getByRole('dialog'), verb).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function sceneNames(path: string) {
  return JSON.parse(await readFile(path, 'utf8')).scenes.map((scene: { name: string }) => scene.name);
}

test('each example shows its glowing picture on the start page', async ({ studio: { page } }) => {
  const examples = page.getByRole('region', { name: 'Examples' }).getByRole('button');
  await examples.first().waitFor();
  for (const example of await examples.all()) {
    const { channels } = await sharp(await example.locator('canvas').screenshot()).stats();
    expect(channels[1].max - channels[0].max, 'green over red').toBeGreaterThan(40);
    const caption = await example.innerText();
    const dotsAcross = modules.find(({ spec }) => caption.includes(spec.model))?.spec.width ?? Infinity;
    const box = await example.locator('canvas').boundingBox();
    expect(box?.width, 'a pixel for each dot').toBeGreaterThanOrEqual(dotsAcross);
  }
});

test('an example opens from the start page, and the theme is remembered', async ({ studio: { page } }) => {
  await page.getByRole('region', { name: 'Examples' }).getByRole('button').first().click();
  await expect(page).toHaveTitle(/^[^•]+ – VFD Studio$/);
  await expect(button(page, 'No problems')).toBeVisible();
  await button(page, 'Switch to the light theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
});

test('scenes are added, renamed, duplicated, moved and deleted, each with undo', async ({
  studio: { page },
}) => {
  await newProject(page);
  await expect(button(page, 'Delete scene')).toBeDisabled();
  await button(page, 'Add scene').click();
  await button(page, 'Scene 2').dblclick();
  await page.keyboard.type('<b>Bye');
  await page.keyboard.press('Enter');
  await button(page, 'Duplicate scene').click();
  await sceneRows(page).last().dragTo(sceneRows(page).first());
  await expect(sceneRows(page)).toHaveText(['<b>Bye copy', 'Scene 1', '<b>Bye']);
  await button(page, 'Delete scene').click();
  await expect(sceneRows(page)).toHaveText(['Scene 1', '<b>Bye']);
  for (let step = 0; step < 4; step++) await page.keyboard.press('ControlOrMeta+Z');
  await expect(sceneRows(page)).toHaveText(['Scene 1', 'Scene 2']);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(sceneRows(page)).toHaveText(['Scene 1', '<b>Bye']);
});

test('an edit that could not be saved is refused, and says why', async ({ studio: { page } }) => {
  await newProject(page);
  await button(page, 'New text').click();
  const text = page.getByRole('textbox', { name: 'Text', exact: true });
  await text.fill('Open');
  await text.fill('a'.repeat(1000) + '\n'.repeat(100));
  await expect(page.getByText('span more than 100,000 characters.')).toBeVisible();
  await button(page, 'Add scene').click();
  await button(page, 'Scene 1').click();
  await itemRows(page).click();
  await expect(text).toHaveValue('Open');
});

test.describe('with the dialogs in the page', () => {
  test.skip(HOST !== 'browser', 'Playwright cannot drive native dialogs.');

  test('a project is saved, saved under another name, and opened again', async ({
    studio: { page, projectsFolder },
  }) => {
    await newProject(page);
    await page.keyboard.press('ControlOrMeta+S');
    await saveAs(page, '看板 sign');
    await chooseMenuItem(page, 'Scene', 'Rename scene');
    await page.getByRole('textbox', { name: 'Scene name' }).fill('Open');
    await page.keyboard.press('Enter');
    await expect(page).toHaveTitle('• 看板 sign – VFD Studio');
    await page.keyboard.press('ControlOrMeta+S');
    await expect(page).toHaveTitle('看板 sign – VFD Studio');

    await button(page, 'Add scene').click();
    await chooseMenuItem(page, 'File', 'Save as…');
    await expect(page.getByRole('alert')).toContainText('看板 sign.vfdproj is already in this folder');
    await page.getByRole('textbox', { name: 'Name' }).press('Enter');
    await saveAs(page, 'Second');
    expect(await sceneNames(join(projectsFolder, '看板 sign.vfdproj'))).toEqual(['Open']);
    expect(await sceneNames(join(projectsFolder, 'Second.vfdproj'))).toEqual(['Open', 'Scene 1']);

    await page.keyboard.press('ControlOrMeta+O');
    await button(page.getByRole('dialog'), '看板 sign').click();
    await expect(sceneRows(page)).toHaveText(['Open']);
    await chooseMenuItem(page, 'File', 'Close project');
    await page.getByRole('list', { name: 'Recent files' }).getByText('Second', { exact: true }).click();
    await expect(sceneRows(page)).toHaveText(['Open', 'Scene 1']);
  });

  test('unsaved work is replaced only after a question', async ({ studio: { page, projectsFolder } }) => {
    await newProject(page);
    await button(page, 'Add scene').click();
    await chooseMenuItem(page, 'File', 'New project');
    await chooseModule(page);
    await button(page, 'Cancel').click();
    await expect(sceneRows(page)).toHaveCount(2);

    await chooseMenuItem(page, 'File', 'New project');
    await chooseModule(page);
    await button(page, 'Save').click();
    await button(page.getByRole('dialog', { name: 'Save as' }), 'Cancel').click();
    await expect(sceneRows(page)).toHaveCount(2);

    await chooseMenuItem(page, 'File', 'New project');
    await chooseModule(page);
    await button(page, 'Save').click();
    await saveAs(page, 'Kept');
    await expect(sceneRows(page)).toHaveCount(1);
    expect(await sceneNames(join(projectsFolder, 'Kept.vfdproj'))).toHaveLength(2);
  });

  test('opening the open file again shows what the question saved', async ({ studio: { page } }) => {
    await newProject(page);
    await page.keyboard.press('ControlOrMeta+S');
    await saveAs(page, 'Sign');
    await button(page, 'Add scene').click();
    await page.keyboard.press('ControlOrMeta+O');
    await button(page.getByRole('dialog'), 'Sign').click();
    await button(page, 'Save').click();
    await expect(page).toHaveTitle('Sign – VFD Studio');
    await expect(sceneRows(page)).toHaveCount(2);
  });

  test('a file that has gone is reported by name', async ({ studio: { page, projectsFolder } }) => {
    await newProject(page);
    await page.keyboard.press('ControlOrMeta+S');
    await saveAs(page, 'Gone');
    await page.keyboard.press('ControlOrMeta+O');
    await button(page.getByRole('dialog'), 'Gone').waitFor();
    await rm(join(projectsFolder, 'Gone.vfdproj'));
    await button(page.getByRole('dialog'), 'Gone').click();
    await expect(page.getByRole('alert')).toContainText('Gone.vfdproj');
  });

  test('a downloaded copy opens through Browse', async ({ studio: { page } }) => {
    await newProject(page);
    await button(page, 'Add scene').click();
    const download = page.waitForEvent('download');
    await chooseMenuItem(page, 'File', 'Download a copy');
    const copy = await (await download).path();
    await chooseMenuItem(page, 'File', 'Close project');
    await button(page, 'Don’t save').click();
    await button(page, 'Open…').click();
    const chooser = page.waitForEvent('filechooser');
    await button(page, 'Browse…').click();
    await (await chooser).setFiles(copy);
    await expect(sceneRows(page)).toHaveCount(2);
  });
});
