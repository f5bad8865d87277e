import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createItem, createProject, createScene, serializeProject } from '@vfd-studio/design/model';
import { getModule } from '@vfd-studio/protocol';
import { button } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const COUNT = 1000;
const MOST_RENDERED = 50;
const many = <T>(name: string, make: (name: string) => T) =>
  Array.from({ length: COUNT }, (_, index) => make(`${name} ${index + 1}`));

test.use({
  launchProject: async ({}, use, { outputDir }) => {
    const { spec } = getModule('gp1212a02a');
    const items = many('Item', (name) => createItem('text', { name, x: 0, y: 0, text: '.', font: '6x8' }));
    const scenes = many('Scene', (name) => createScene(name, spec)).map((scene, index) =>
      index === 0 ? { ...scene, items } : scene,
    );
    await mkdir(outputDir, { recursive: true });
    const path = join(outputDir, 'long.vfdproj');
    await writeFile(path, serializeProject({ ...createProject(spec.id), scenes }));
    await use(path);
  },
});

test('lists of a thousand render only the rows near the view', async ({ studio: { page } }) => {
  test.slow();
  const listOf = (name: string) => page.getByRole('region', { name, exact: true }).getByRole('list');
  const workspace = (name: string) => page.getByRole('navigation').getByRole('button', { name }).click();

  /** The keyboard carries on from a row that was scrolled out of sight. */
  async function walk(name: string, [top, second, last]: string[], key: string) {
    const list = listOf(name);
    await button(list, top!).click();
    await list.evaluate((view) => (view.scrollTop = view.scrollHeight));
    await expect(button(list, last!)).toBeInViewport();
    await expect(list.getByRole('listitem').last()).toHaveAttribute('aria-posinset', `${COUNT}`);
    expect(await list.getByRole('listitem').count()).toBeLessThan(MOST_RENDERED);
    await page.keyboard.press(key);
    await expect(button(list, second!)).toBeFocused();
    await expect(button(list, second!)).toBeInViewport();
  }

  await walk('Scenes', ['Scene 1', 'Scene 2', 'Scene 1000'], 'Tab');
  await walk('Items', ['Item 1000', 'Item 999', 'Item 1'], 'ArrowDown');
  const items = listOf('Items').getByRole('listitem');
  await items.nth(1).dragTo(items.nth(3));
  await expect(items.nth(3)).toHaveText('Item 999');
  await button(items, 'Item 999').dblclick();
  await page.getByRole('textbox', { name: 'Item name' }).fill('Moved');
  await page.keyboard.press('Enter');
  await expect(items.nth(3)).toHaveText('Moved');

  await button(listOf('Scenes'), 'Scene 3').click();
  await workspace('Timeline');
  const timeline = page.getByRole('region', { name: 'Timeline', exact: true }).first();
  const blocks = timeline.getByRole('button', { name: /^Scene \d+,/ });
  await expect(blocks).toHaveCount(1);
  for (let times = 0; times < 7; times++) await button(timeline, 'Zoom in').click();
  await timeline.locator('.scroller').evaluate((view) => (view.scrollLeft = view.scrollWidth / 1.15 / 2));
  await expect(timeline.getByRole('button', { name: /^Scene 503,/ })).toBeInViewport();
  expect(await blocks.count()).toBeLessThan(MOST_RENDERED);
});
