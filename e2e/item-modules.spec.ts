import { previewDots, rowOfDots, type Dot } from './support/canvas.ts';
import { addItem } from './support/items.ts';
import { button, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

/** The L of a 5×7 font. */
function letter([x, y]: Dot): Dot[] {
  return [...Array.from({ length: 6 }, (_, down): Dot => [x, y + down]), ...rowOfDots(y + 6, x, x + 4)];
}

function block([left, top]: Dot, [right, bottom]: Dot): Dot[] {
  return Array.from({ length: bottom - top + 1 }, (_, down) => rowOfDots(top + down, left, right)).flat();
}

const inRows = (dots: Dot[]): Dot[] => dots.toSorted(([x, y], [otherX, otherY]) => y - otherY || x - otherX);

/** Where the same two drags land on each module's grid: any dot, rows of eight for text, or whole cells. */
const MODULES: { model: string; text: Dot; shape: [Dot, Dot]; kana: string }[] = [
  {
    model: 'GU140X16G',
    text: [11, 1],
    shape: [
      [61, 1],
      [70, 8],
    ],
    kana: 'Use 8×16 (built in)',
  },
  {
    model: 'TGP1118BA4',
    text: [11, 0],
    shape: [
      [61, 1],
      [70, 8],
    ],
    kana: 'Use 8×16 (built in)',
  },
  {
    model: 'VFM204',
    text: [10, 0],
    shape: [
      [60, 0],
      [69, 7],
    ],
    kana: 'Write it in katakana',
  },
];

for (const { model, text, shape, kana } of MODULES) {
  test(`items land on the grid of the ${model}, and are sent dot for dot`, async ({ studio: { page } }) => {
    await newProject(page, model);
    await addItem(page, 'Rectangle', [
      [61, 1],
      [70, 8],
    ]);
    await page.getByRole('switch', { name: 'Filled', exact: true }).click();
    await addItem(
      page,
      'Text',
      [
        [11, 1],
        [40, 8],
      ],
      'L',
    );
    const designed = inRows([...letter(text), ...block(...shape)]);
    await expect.poll(() => previewDots(page)).toEqual(designed);

    await button(page, 'Send').click();
    await expect(page.getByText(/^Sent [\d,]+ bytes/)).toBeVisible();
    await page.getByRole('textbox', { name: 'Text', exact: true }).fill('やあ');
    await button(page, kana).click();
    await expect(button(page, 'No problems')).toBeVisible();
    await expect.poll(() => previewDots(page)).not.toEqual(designed);

    await button(page, 'Watch the virtual display').click();
    await expect.poll(() => previewDots(page)).toEqual(designed);
  });
}
