import type { Page } from '@playwright/test';
import type { Menu } from '@vfd-studio/api';
import type { MenuItemConstructorOptions as NativeItem } from 'electron';
import { fromPacket, toPacket } from '../src-api/bridge.ts';
import { pack, unpack } from '../src-api/messages.ts';
import { menuTemplate } from '../src-main/hosts/native-menus.ts';
import { drag } from './support/canvas.ts';
import { button, newProject } from './support/window.ts';
import { expect, HOST, test } from './support/studio.ts';

test.skip(HOST !== 'browser', 'The test stands in for Electron.');

/**
 * Makes the page believe in Electron on macOS, and joins it to the real menu template. Playwright gives a page a user's
 * gesture whenever it looks at it, so scripts go through Chromium's own protocol.
 */
async function poseAsMac(page: Page) {
  let menus: Menu[] = [];
  await page.routeWebSocket(/socket/, (socket) => {
    const host = socket.connectToServer();
    const read = (frame: string | Buffer) => {
      const { id, message } = fromPacket(new Uint8Array(frame as Buffer).buffer);
      return { id, ...(unpack(message) as { method?: string; args: [Menu[]]; value?: { host?: string } }) };
    };
    socket.onMessage((frame) => {
      const call = read(frame);
      if (call.method === 'setMenus') [menus] = call.args;
      host.send(frame);
    });
    host.onMessage((frame) => {
      const { id, value } = read(frame);
      const posed = { value: { ...value, native: true, nativeMenus: true } };
      socket.send(value?.host === 'browser' ? Buffer.from(toPacket(id, pack(posed))) : frame);
    });
  });
  await page.reload();

  const session = await page.context().newCDPSession(page);
  const executeJavaScript = async (expression: string, userGesture: boolean) =>
    (await session.send('Runtime.evaluate', { expression, userGesture, awaitPromise: true })).result.value;
  const find = (label: string) =>
    menuTemplate(menus, () => ({ executeJavaScript }))
      .flatMap(({ submenu }) => submenu as NativeItem[])
      .find((item) => item.label === label && item.enabled);

  return {
    loseActivation: () =>
      expect.poll(() => executeJavaScript('navigator.userActivation.isActive', false)).toBe(false),
    /** Electron sets `triggeredByAccelerator` for everything but the mouse. */
    async choose(label: string, by: 'mouse' | 'keyboard') {
      await expect.poll(() => find(label)).toBeDefined();
      find(label)!.click!({} as never, undefined, { triggeredByAccelerator: by !== 'mouse' });
      await executeJavaScript('0', false);
    },
  };
}

for (const by of ['mouse', 'keyboard'] as const) {
  test(`a menu opens a file chooser in a page that nobody has touched, by ${by}`, async ({
    studio: { page },
  }) => {
    const mac = await poseAsMac(page);
    const chooser = page.waitForEvent('filechooser');
    await mac.loseActivation();
    await mac.choose('Import picture…', by);
    expect((await chooser).isMultiple()).toBe(true);
    await expect(page.getByRole('menubar')).toHaveCount(0);
  });
}

test('a menu cuts and pastes long after the last click', async ({ studio: { page } }) => {
  const mac = await poseAsMac(page);
  await newProject(page);
  await drag(page, [[3, 4]]);
  await page.keyboard.press('ControlOrMeta+A');
  await mac.loseActivation();
  await mac.choose('Cut', 'keyboard');
  await expect(button(page, 'Undo cut')).toBeEnabled();
  await mac.choose('Paste', 'keyboard');
  await expect(button(page, /^Undo paste/)).toBeEnabled();
});

test('a letter typed in a field comes back from the menu, and chooses no tool', async ({
  studio: { page },
}) => {
  await page.clock.install();
  const mac = await poseAsMac(page);
  await newProject(page);
  const eraser = button(page.getByRole('group', { name: 'Tools' }), 'Eraser');
  await button(page, 'Scene 1').dblclick();
  await expect(page.getByRole('textbox', { name: 'Scene name' })).toBeFocused();
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.keyboard.press('e');
  await mac.choose('Eraser', 'keyboard');
  await expect(eraser).toHaveAttribute('aria-pressed', 'false');
  await page.clock.runFor(2000);
  await mac.choose('Eraser', 'keyboard');
  await expect(eraser).toHaveAttribute('aria-pressed', 'true');
});
