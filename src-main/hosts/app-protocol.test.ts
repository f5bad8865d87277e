import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { serveRenderer } from './app-protocol.ts';

const root = mkdtempSync(join(tmpdir(), 'vfd-protocol-'));
const folder = join(root, 'ui');
mkdirSync(folder);
writeFileSync(join(folder, 'index.html'), 'the page');
writeFileSync(join(root, 'ui.txt'), 'private');
afterAll(() => rmSync(root, { recursive: true }));

test('serves the page under the policy', async () => {
  const response = await serveRenderer(folder, 'vfd-studio://app/');
  expect(await response.text()).toBe('the page');
  expect(response.headers.get('content-type')).toContain('text/html');
  expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
});

test.each(['app/../ui.txt', 'app/..%2fui.txt', 'app/..%5cui.txt', 'app/%', 'app/%00', 'other/'])(
  'finds nothing at %s',
  async (rest) => {
    expect((await serveRenderer(folder, `vfd-studio://${rest}`)).status).toBe(404);
  },
);
