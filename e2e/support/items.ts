import { expect, type Locator, type Page } from '@playwright/test';
import { chooseTool, drag, previewDots, type Dot } from './canvas.ts';

export type Area = readonly [topLeft: Dot, bottomRight: Dot];

/** Drags with a tool, and types on the canvas if there is a text. */
export async function addItem(page: Page, tool: string, dots: readonly Dot[], text?: string): Promise<void> {
  await chooseTool(page, tool);
  await drag(page, dots);
  if (text === undefined) return;
  await expect(page.getByRole('textbox', { name: 'Text on the canvas' })).toBeFocused();
  await page.keyboard.insertText(text);
  await page.keyboard.press('Escape');
}

export const numberField = (page: Page, name: string): Locator =>
  page.getByRole('spinbutton', { name, exact: true });

export async function setNumber(page: Page, name: string, value: number): Promise<void> {
  await numberField(page, name).fill(String(value));
  await numberField(page, name).press('Enter');
}

export function dotsIn(dots: Dot[], [[left, top], [right, bottom]]: Area): Dot[] {
  return dots.filter(([x, y]) => x >= left && x <= right && y >= top && y <= bottom);
}

export const shownIn = async (page: Page, area: Area): Promise<Dot[]> =>
  dotsIn(await previewDots(page), area);
