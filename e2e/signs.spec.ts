import type { Page } from '@playwright/test';
import { previewDots, rowOfDots, type Dot } from './support/canvas.ts';
import { addItem, dotsIn, setNumber, shownIn, type Area } from './support/items.ts';
import { whitePng } from './support/pictures.ts';
import { bringFiles, button, chooseOption, itemRows, newProject, sceneRows } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const LOGO: Area = [
  [0, 0],
  [47, 47],
];
const TITLE: Area = [
  [56, 0],
  [183, 31],
];
const HOURS: Area = [
  [56, 32],
  [183, 47],
];
const CLOCK: Area = [
  [208, 8],
  [247, 23],
];
const SCROLL: Area = [
  [0, 48],
  [255, 63],
];
/** All of the cafe sign that stands still. */
const STILL: Area = [
  [0, 0],
  [199, 47],
];

// Each test watches a whole loop in real time.
test.slow();

async function importLogo(page: Page, width: number, height: number): Promise<void> {
  await bringFiles(page, 'drop', await whitePng('logo.png', width, height));
  await expect(itemRows(page)).toHaveText(['logo']);
  await setNumber(page, 'X', 0);
  await setNumber(page, 'Y', 0);
}

/** Adds a scene with one text, and gives its dots. */
async function addScene(page: Page, at: Dot, text: string): Promise<Dot[]> {
  await button(page, 'Add scene').click();
  await addItem(page, 'Text', [at], text);
  const dots = await previewDots(page);
  expect(dots).not.toEqual([]);
  return dots;
}

async function loopScenes(page: Page, playback: string): Promise<void> {
  await expect(sceneRows(page)).toHaveCount(3);
  await button(page, 'Timeline').click();
  await chooseOption(page, 'Playback', playback);
}

/** Waits long enough for two rounds of a loop, since a loaded machine may miss a scene. */
const comes = (dots: () => Promise<Dot[]>, expected: Dot[]) =>
  expect.poll(dots, { intervals: [100], timeout: 40_000 }).toEqual(expected);

async function expectScrolling(page: Page, area: Area): Promise<void> {
  const dots = () => shownIn(page, area);
  await expect.poll(dots).not.toEqual([]);
  await expect.poll(dots).not.toEqual(await dots());
}

test('a cafe sign is designed on one canvas, flashed, and returns after a power cycle', async ({
  studio: { page },
}) => {
  const [all, still] = [() => previewDots(page), () => shownIn(page, STILL)];
  await newProject(page);
  await importLogo(page, 32, 32);
  await addItem(page, 'Pencil', [
    [4, 40],
    [43, 40],
  ]);
  await addItem(page, 'Text', TITLE, '営業中');
  await addItem(page, 'Text', HOURS, 'OPEN every day');
  await addItem(page, 'Clock', [CLOCK[0]]);
  await addItem(page, 'Scroll', SCROLL, 'ようこそ Coffee');
  await chooseOption(page, 'Speed', '50 dots a second');
  await expect(button(page, 'No problems')).toBeVisible();
  await expectScrolling(page, SCROLL);
  const designed = await all();
  expect(dotsIn(designed, LOGO)).toEqual([
    ...Array.from({ length: 32 }, (_, y) => rowOfDots(y, 0, 31)).flat(),
    ...rowOfDots(40, 4, 43),
  ]);
  for (const area of [TITLE, HOURS, CLOCK]) expect(dotsIn(designed, area)).not.toEqual([]);
  const sign = dotsIn(designed, STILL);

  // What was only sent is gone after a power cycle, so what returns below comes from flash.
  await button(page, 'Send').click();
  await expect(page.getByText('No real module was reached.')).toBeVisible();
  const sent = page.getByText(/^Sent [\d,]+ bytes/);
  const firstNotice = await sent.innerText();
  await button(page, 'Watch the virtual display').click();
  const watching = page.getByRole('heading', { name: 'Virtual display' });
  await expect(watching).toBeVisible();
  await comes(still, sign);
  expect(await shownIn(page, CLOCK)).not.toEqual([]);
  await button(page, 'Power cycle').click();
  await comes(all, []);

  const offer = await addScene(page, [64, 24], 'Espresso 2.50');
  const thanks = await addScene(page, [90, 24], 'Thank you');
  await loopScenes(page, 'Loop from power-up');
  await button(page, '1 problem').click();
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('forgets the time');
  await page.keyboard.press('Escape');
  await button(page, 'Send').click();
  await button(page, 'Erase and send').click();
  await expect(sent.filter({ hasNotText: firstNotice })).toBeVisible();

  await button(page, 'Power cycle').click();
  await expect(watching).toBeVisible();
  // The module forgets the time at power-off, so the sign is without its clock.
  await comes(
    () =>
      shownIn(page, [
        [0, 0],
        [255, 47],
      ]),
    sign,
  );
  await expectScrolling(page, SCROLL);
  await comes(all, offer);
  await comes(all, thanks);
  await comes(still, sign);
});

test('a menu on the VFM204SDA1-3 is dark after a power cycle, until the computer plays it again', async ({
  studio: { page },
}) => {
  // Cells are 5 × 8 dots.
  const still = () =>
    shownIn(page, [
      [0, 0],
      [69, 23],
    ]);
  const all = () => previewDots(page);
  const clock: Area = [
    [75, 0],
    [99, 7],
  ];
  const scroll: Area = [
    [0, 24],
    [99, 31],
  ];
  await newProject(page, 'VFM204');
  await importLogo(page, 5, 7);
  await addItem(page, 'Pencil', [
    [0, 11],
    [9, 11],
  ]);
  await addItem(page, 'Text', [[15, 0]], 'MENU');
  await addItem(page, 'Text', [[15, 8]], 'Soup 4.50');
  await addItem(page, 'Clock', [clock[0]]);
  await addItem(page, 'Scroll', scroll, 'Lunch');
  await expect(button(page, 'No problems')).toBeVisible();
  const menu = await still();
  expect(
    dotsIn(menu, [
      [0, 0],
      [14, 23],
    ]),
  ).toEqual([...Array.from({ length: 7 }, (_, y) => rowOfDots(y, 0, 4)).flat(), ...rowOfDots(11, 0, 9)]);
  for (const y of [0, 8])
    expect(
      dotsIn(menu, [
        [15, y],
        [69, y + 7],
      ]),
    ).not.toEqual([]);
  const drinks = await addScene(page, [10, 8], 'Tea 2.00');
  const sweets = await addScene(page, [10, 16], 'Cake 3.20');
  await loopScenes(page, 'Loop');

  const playing = page.getByText('Playing from this computer');
  await button(page, 'Watch the virtual display').click();
  await button(page, 'Send').click();
  await expect(playing).toBeVisible();
  await comes(still, menu);

  await button(page, 'Power cycle').click();
  await expect(playing).toBeHidden();
  await comes(all, []);

  await button(page, 'Send').click();
  await expect(playing).toBeVisible();
  await comes(still, menu);
  await expectScrolling(page, scroll);
  await expect.poll(() => shownIn(page, clock)).not.toEqual([]);
  await comes(all, drinks);
  await comes(all, sweets);
  await comes(still, menu);
});
