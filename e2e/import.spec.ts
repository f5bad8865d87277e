import { ico, piskel, piskelChunk, png } from '../test-support/picture-files.ts';
import { bringFiles, button, chooseModule, itemRows, newProject, sceneRows } from './support/window.ts';
import { addItem } from './support/items.ts';
import { whitePng } from './support/pictures.ts';
import { expect, test } from './support/studio.ts';

test('a picture dropped on the start page starts a project', async ({ studio: { page } }) => {
  await bringFiles(page, 'drop', await whitePng('logo.png', 512, 512));
  await chooseModule(page);
  await expect(page.getByRole('dialog')).toContainText('64 × 64 dots');
  await button(page, 'Import').click();
  await expect(page).toHaveTitle('• logo – VFD Studio');
});

test('a Piskel file and an icon are pictures, and what they lose is told', async ({ studio: { page } }) => {
  const layer = { frameCount: 3, chunks: [piskelChunk([[0], [1], [2]], 'w..www')] };
  const sprite = piskel({ width: 2, height: 1, hiddenFrames: [1] }, layer);
  const square = (side: number): Buffer => png(Array(side).fill('w'.repeat(side)).join('/'));
  await newProject(page);
  await bringFiles(page, 'drop', { name: 'cup.piskel', bytes: Buffer.from(sprite) });
  await expect(page.getByText('Hidden frames left out: 1.').first()).toBeVisible();
  await bringFiles(page, 'drop', { name: 'app.ico', bytes: ico(square(16), square(128), square(48)) });
  await expect(page.getByText('the one of 48x48 suits best').first()).toBeVisible();
  await expect(itemRows(page)).toHaveCount(2);
});

test('a pasted or chosen picture is one item and one undo step', async ({ studio: { page } }) => {
  const tree = page.getByRole('complementary', { name: 'Project' });
  const { name, bytes } = await whitePng('chosen.png', 8, 8);
  await newProject(page);
  await bringFiles(page, 'paste', await whitePng('pasted.png', 8, 8));
  await expect(tree).toContainText('pasted');

  const chooser = page.waitForEvent('filechooser');
  await page.keyboard.press('ControlOrMeta+Shift+K');
  await (await chooser).setFiles({ name, mimeType: 'image/png', buffer: Buffer.from(bytes) });
  await expect(tree).toContainText('chosen');
  await button(page, 'Undo import picture').click();
  await expect(tree).not.toContainText('chosen');
  await expect(tree).toContainText('pasted');
});

test('a paste in a text field gives its text, and adds no picture', async ({ studio: { page } }) => {
  await newProject(page);
  await addItem(page, 'Text', [[8, 8]], 'Tea');
  const { bytes } = await whitePng('', 8, 8);
  // A word processor puts a picture of the text beside the text.
  await page.evaluate(
    (png) =>
      navigator.clipboard.write([
        new ClipboardItem({
          'text/plain': new Blob(['Mocha'], { type: 'text/plain' }),
          'image/png': new Blob([new Uint8Array(png)], { type: 'image/png' }),
        }),
      ]),
    [...bytes],
  );
  const field = page.getByRole('textbox', { name: 'Text', exact: true });
  await field.selectText();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(field).toHaveValue('Mocha');

  // Outside the field the same paste is a picture, and it is the only one.
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(itemRows(page)).toHaveCount(2);
  await button(page, 'Undo import picture').click();
  await expect(itemRows(page)).toHaveText(['Text 1']);
});

test('what is no picture and no project is refused by name and cause', async ({ studio: { page } }) => {
  await newProject(page);
  await button(page, 'Add scene').click();
  await bringFiles(
    page,
    'drop',
    { name: 'notes.png', bytes: Buffer.from('Buy milk') },
    { name: 'cut.png', bytes: (await whitePng('', 64, 64)).bytes.subarray(0, 60) },
    { name: 'package.json', bytes: Buffer.from('{"name":"other"}') },
    { name: 'empty.vfdproj', bytes: Buffer.alloc(0) },
  );
  await expect(page.getByRole('alert')).toHaveText([
    /notes\.png.*picture/,
    /cut\.png.*(damaged|cut)/,
    /package\.json is not a project: it is JSON of another kind/,
    /empty\.vfdproj.*empty/,
  ]);
  await expect(sceneRows(page)).toHaveCount(2);
  await expect(button(page, 'Undo add scene')).toBeEnabled();
});
