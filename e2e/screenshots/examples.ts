import type { Locator, Page } from '@playwright/test';
import { button, deviceStatus } from '../support/window.ts';
import { expect } from '../support/studio.ts';

export const exampleCard = (page: Page, name: string): Locator =>
  button(page.getByRole('region', { name: 'Examples' }), new RegExp(name, 'i'));

export async function openExample(page: Page, name: string): Promise<void> {
  await exampleCard(page, name).click();
  await expect(deviceStatus(page)).toContainText('Virtual display');
}

export async function movePlayhead(page: Page, seconds: number): Promise<void> {
  const field = page.getByRole('spinbutton', { name: 'Playhead time', exact: true });
  await field.fill(seconds.toFixed(1));
  await field.press('Enter');
}
