import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { startBrowserHost } from './browser.ts';

let folder, host, url, notify, services;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'vfd-host-'));
  mkdirSync(join(folder, 'renderer'));
  writeFileSync(join(folder, 'renderer', 'index.html'), 'the page');
  writeFileSync(join(folder, 'renderer-private.txt'), 'private');
  services = {
    dispatch: vi.fn(async (message) => message.toReversed()),
    listen: (listener) => (notify = listener),
  };
  host = await startBrowserHost({ services, rendererFolder: join(folder, 'renderer'), port: 0 });
  url = new URL(host.address);
});

afterEach(async () => {
  await host.close();
  rmSync(folder, { recursive: true });
});

async function ask(path, options = {}) {
  const [response] = await once(
    request({ host: url.hostname, port: url.port, path, ...options }).end(),
    'response',
  );
  return {
    status: response.statusCode,
    headers: response.headers,
    body: (await response.toArray()).join(''),
  };
}

async function connect(options = { origin: url.origin }, path = `${url.pathname}socket`) {
  const socket = new WebSocket(`ws://${url.host}${path}`, options);
  await once(socket, 'open');
  return socket;
}

test('serves the page on loopback, under the policy', async () => {
  expect(host.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
  expect(await ask(url.pathname)).toMatchObject({
    status: 200,
    body: 'the page',
    headers: {
      'content-security-policy': expect.stringContaining("default-src 'none'"),
      'referrer-policy': 'no-referrer',
    },
  });
});

test('a second host takes another port and another token', async () => {
  const second = await startBrowserHost({ services, rendererFolder: folder, port: Number(url.port) });
  await second.close();
  expect(new URL(second.address).port).not.toBe(url.port);
  expect(new URL(second.address).pathname).not.toBe(url.pathname);
});

test.each(['/', '/index.html', `/${'0'.repeat(48)}/`, `/${'%C3%A9'.repeat(8)}/`])(
  '%s lacks the token',
  async (path) => {
    expect((await ask(path)).status).toBe(403);
    await expect(connect(undefined, `${path}socket`)).rejects.toThrow('403');
  },
);

test.each([{ host: 'other.invalid' }, { origin: 'http://other.invalid' }, { origin: 'null' }])(
  'refuses the header %o, even with the token',
  async (headers) => {
    expect((await ask(url.pathname, { headers })).status).toBe(403);
    await expect(connect({ headers: { origin: url.origin, ...headers } })).rejects.toThrow('403');
  },
);

test('refuses a socket with no Origin, and methods that write', async () => {
  await expect(connect({})).rejects.toThrow('403');
  expect((await ask(url.pathname, { method: 'POST' })).status).toBe(405);
});

test.each([
  '../renderer-private.txt',
  '%2e%2e/renderer-private.txt',
  '..%2frenderer-private.txt',
  '%',
  '%00',
  'a'.repeat(5000),
  'index.html/x',
])('finds nothing outside the renderer (%#)', async (path) => {
  expect((await ask(url.pathname + path)).status).toBe(404);
});

test('answers a call under its number, and passes notices on', async () => {
  const socket = await connect();
  socket.send(Uint8Array.of(0, 0, 0, 7, 1, 2, 3));
  expect([...(await once(socket, 'message'))[0]]).toEqual([0, 0, 0, 7, 3, 2, 1]);
  notify(Uint8Array.of(9));
  expect([...(await once(socket, 'message'))[0]]).toEqual([0, 0, 0, 0, 9]);
});

test.each(['some text', Uint8Array.of(1)])(
  'drops a socket that sends %o, and goes on serving',
  async (packet) => {
    const socket = await connect();
    socket.send(packet);
    expect((await once(socket, 'close'))[0]).toBe(1003);
    expect(services.dispatch).not.toHaveBeenCalled();
    expect((await ask(url.pathname)).status).toBe(200);
  },
);
