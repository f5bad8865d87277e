import type { Page } from '@playwright/test';
import { chooseTool, drag, locateDot, previewDots, type Dot } from './support/canvas.ts';
import { button, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

/** Dots are written `x,y x,y`. */
const dots = (path: string) => path.split(' ').map((pair) => pair.split(',').map(Number) as unknown as Dot);

async function use(page: Page, tool: string, ...paths: string[]) {
  await chooseTool(page, tool);
  for (const path of paths) await drag(page, dots(path));
}

async function press(page: Page, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

/** The preview's top left corner is `picture`, and the rest is dark. */
async function expectDots(page: Page, picture: string) {
  const rows = picture.trim().split(/\s+/);
  const lit = rows.flatMap((row, y) => [...row].flatMap((sign, x) => (sign === '#' ? [[x, y]] : [])));
  expect(await previewDots(page)).toEqual(lit);
}

test('shapes, a polygon and a dithered fill are an undo step each', async ({ studio: { page } }) => {
  await newProject(page);
  await use(page, 'Rectangle', '0,0 5,4');
  await use(page, 'Rounded rectangle', '7,0 13,4');
  await chooseTool(page, 'Ellipse');
  await press(page, 'f');
  await drag(page, dots('15,0 19,1'), { hold: true });
  await page.keyboard.down('Shift');
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await use(page, 'Line', '21,0 22,4 25,4');
  await use(page, 'Polygon', '27,4', '31,0', '40,9');
  await press(page, 'Backspace');
  await drag(page, dots('31,4'));
  await drag(page, dots('27,4'));
  await chooseTool(page, 'Fill');
  await button(page, /^Pattern/).click();
  await button(page, '50% dither').click();
  await press(page, 'Escape');
  await drag(page, dots('2,2'));
  await expectDots(
    page,
    `######..#####...###..#.........#
     ##.#.#.#.....#.#####..#.......##
     #.#.##.#.....#.#####...#.....###
     ##.#.#.#.....#.#####....#...####
     ######..#####...###......#.#####`,
  );
  for (let step = 0; step < 5; step++) await press(page, 'ControlOrMeta+Z');
  await expectDots(page, '###### #....# #....# #....# ######');
});

test('the pencil is pixel-perfect and mirrored, and the keyboard draws', async ({ studio: { page } }) => {
  await newProject(page);
  await button(page, 'Pixel-perfect strokes').click();
  await press(page, 'y');
  await drag(page, dots('0,0 1,0 1,1'));
  expect(await previewDots(page)).toEqual(dots('0,0 255,0 1,1 254,1'));
  await press(
    page,
    'ControlOrMeta+Z y k Space ArrowRight ArrowRight u Enter Shift+ArrowRight ArrowDown ArrowDown Enter',
  );
  await press(page, 'Enter ArrowDown Escape');
  await expectDots(page, '............ .#.######### ...#.......# ...#########');
});

test('levels are drawn and picked where the module has five', async ({ studio: { page } }) => {
  const level = page.getByRole('group', { name: 'Level' }).getByRole('button', { pressed: true });
  await newProject(page, 'TGP1118BA4');
  await drag(page, dots('1,1'));
  await press(page, 'x x');
  await drag(page, dots('3,1'));
  await use(page, 'Picker', '1,1');
  await expect(level).toHaveAccessibleName('Lit');
  await chooseTool(page, 'Pencil');
  await page.keyboard.down('Alt');
  await drag(page, dots('5,1 3,1'));
  await page.keyboard.up('Alt');
  await expect(level).toHaveAccessibleName('½ lit');
  expect(await previewDots(page)).toEqual(dots('1,1 3,1'));
});

test('a pen takes back a palm, and erases with its other end', async ({ studio: { page } }) => {
  await newProject(page);
  await drag(page, dots('0,0 4,0'));
  // Playwright has no pen, so these events borrow the mouse's pointer id, which can be captured.
  const events = await Promise.all(
    (
      [
        ['pointerdown', 'touch', 0, [9, 9]],
        ['pointerdown', 'pen', 5, [2, 0]],
        ['pointerup', 'pen', 5, [2, 0]],
        ['pointerdown', 'touch', 0, [8, 8]],
        ['pointerup', 'touch', 0, [8, 8]],
      ] as const
    ).map(async ([type, pointerType, button, dot]) => {
      const [clientX, clientY] = await locateDot(page, dot);
      return { type, pointerType, button, clientX, clientY, pointerId: 1 };
    }),
  );
  await page.getByRole('application', { name: 'Canvas' }).evaluate((canvas, events) => {
    for (const event of events.map((init) => new PointerEvent(init.type, init))) canvas.dispatchEvent(event);
  }, events);
  await expectDots(page, '##.##');
});
