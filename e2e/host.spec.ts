import { chooseTestHost } from './support/host.ts';
import { expect, HOST, test } from './support/studio.ts';

test('the page has no Node, and its policy allows only its own scripts', async ({ studio: { page } }) => {
  await expect(page).toHaveTitle(/VFD Studio/);
  expect(await page.evaluate(() => ['require', 'process'].filter((name) => name in window))).toEqual([]);
  const policy = await page.evaluate(async () => (await fetch('.')).headers.get('content-security-policy'));
  expect(policy).toContain("script-src 'self';");
});

test('the page reaches the host again after a reload', async ({ studio: { page } }) => {
  test.skip(HOST !== 'browser', 'Electron has no socket.');
  // Or the socket that is waited for could be the first page's.
  await expect(page.getByRole('button', { name: /New project/ }).first()).toBeVisible();
  const answered = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'));
  await page.reload();
  expect((await answered).payload.length).toBeGreaterThan(4);
});

test('the tests take Electron only when they are told to', () => {
  expect(chooseTestHost({ DISPLAY: ':0' })).toBe('browser');
  expect(chooseTestHost({ VFD_STUDIO_TEST_HOST: 'electron' })).toBe('electron');
  expect(() => chooseTestHost({ VFD_STUDIO_TEST_HOST: 'electorn' })).toThrow('browser or electron');
});
