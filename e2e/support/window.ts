import { expect, type Locator, type Page } from '@playwright/test';

export interface PageFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole('button', { name, exact: true });
}

export function sceneRows(page: Page): Locator {
  return page.getByRole('region', { name: 'Scenes' }).getByRole('listitem');
}

/** The list of items, front to back. */
export function itemRows(page: Page): Locator {
  return page.getByRole('region', { name: 'Items', exact: true }).getByRole('listitem');
}

export function deviceStatus(page: Page): Locator {
  return page.getByRole('status', { name: 'Device' });
}

/** Answers the New project dialog. */
export async function chooseModule(page: Page, model = 'GP1212A02A'): Promise<void> {
  await page.getByRole('radio', { name: model }).click();
  await button(page, 'Create').click();
}

export async function newProject(page: Page, model?: string): Promise<void> {
  await button(page, 'New project').click();
  await chooseModule(page, model);
  await expect(deviceStatus(page)).toContainText('Virtual display');
}

export async function chooseMenuItem(page: Page, menu: string, item: string): Promise<void> {
  await page.getByRole('menuitem', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

/** Brings files to the window as the system does when they are dropped or pasted. */
export async function bringFiles(page: Page, by: 'drop' | 'paste', ...files: PageFile[]): Promise<void> {
  await page.getByRole('banner').waitFor();
  const plain = files.map(({ name, bytes }) => ({ name, bytes: [...bytes] }));
  await page.evaluate(
    ({ by, plain }) => {
      const data = new DataTransfer();
      for (const { name, bytes } of plain) data.items.add(new File([new Uint8Array(bytes)], name));
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(by === 'drop' ? new DragEvent(by, init) : new ClipboardEvent(by, init));
    },
    { by, plain },
  );
}

/** Asks for a serial port by its path. The picker closes once the module has answered. */
export async function chooseSerialPort(page: Page, path: string): Promise<void> {
  await button(page, /^Device:/).click();
  await page.getByRole('radio', { name: 'Another serial port' }).click();
  await page.getByRole('textbox', { name: 'Port' }).fill(path);
  await button(page, 'Connect').click();
}

/** Opens a select and takes one of its options. */
export async function chooseOption(page: Page, field: string, option: string | RegExp): Promise<void> {
  await page.getByRole('combobox', { name: field, exact: true }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}
