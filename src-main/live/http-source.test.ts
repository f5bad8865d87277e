import { request, type OutgoingHttpHeaders } from 'node:http';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { recordingSink, type RecordingSink } from '../../test-support/value-sink.ts';
import { createRateLimit, refusalOf } from './http-guard.ts';
import { openSources } from './sources.ts';

interface Rig {
  sink: RecordingSink;
  address: string;
  /** Gives the status and the body. It sends no header of its own choice, not even a content type. */
  post: (body: string | Buffer, headers?: OutgoingHttpHeaders) => Promise<string>;
}

async function listen(token?: string): Promise<Rig> {
  const sink = recordingSink({ name: 'title', sample: '' }, { name: 'level', type: 'number', sample: 0 });
  const source = await openSources({ http: { port: 0, token } }, sink);
  onTestFinished(() => source.close());
  const { address = '' } = source;
  const post: Rig['post'] = (body, headers) =>
    new Promise((resolve, reject) => {
      request(`${address}/values`, { method: 'POST', headers }, (response) => {
        void response.toArray().then((parts) => resolve(`${response.statusCode} ${parts.join('')}`));
      })
        .on('error', reject)
        .end(body);
    });
  return { sink, address, post };
}

test('takes values on loopback, and gives them and the glass back', async () => {
  const { address, post } = await listen();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(await post('{"title": "晴れ"}')).toBe('204 ');
  expect(await post('{"level": 7}', { 'content-type': 'application/x-www-form-urlencoded' })).toBe('204 ');
  expect(await (await fetch(`${address}/values`)).json()).toEqual({ title: '晴れ', level: 7 });
  const png = await sharp(await (await fetch(`${address}/screen.png?again`)).arrayBuffer()).metadata();
  expect([png.width, png.height]).toEqual([140, 16]);
  expect((await fetch(`${address}/other`)).status).toBe(404);
  expect((await fetch(`${address}/values`, { method: 'PUT' })).status).toBe(405);
});

test.each([
  ['a value out of range', '{"title": "a", "level": 101}', /^400 .*from 0 to 100/],
  ['broken JSON', '{"level":', /^400 .*not a JSON object/],
  ['a list', '[1]', /^400 .*not a JSON object/],
  ['deep nesting', `{"title":${'['.repeat(30_000)}${']'.repeat(30_000)}}`, /^400 /],
  ['Latin-1', Buffer.from('{"title": "é"}', 'latin1'), /^400 .*not UTF-8/],
  ['a megabyte', ' '.repeat(2 ** 20), /^413 .*65,?536 bytes/],
])('refuses %s with the cause, and carries on', async (_, body, answer) => {
  const { sink, post } = await listen();
  expect(await post(body)).toMatch(answer);
  expect(await post('{"level": 1}')).toBe('204 ');
  expect(sink.updates).toEqual([{ level: 1 }]);
});

test.each([
  { origin: 'https://page.example' },
  { origin: 'null' },
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
  { host: 'page.example' },
  { host: '127.0.0.1.example' },
])('refuses a request with %o', async (headers) => {
  const { sink, post } = await listen();
  expect(await post('{"level": 1}', headers)).toMatch(/^403 /);
  expect(sink.updates).toEqual([]);
});

test('with a token, serves only who gives it', async () => {
  const { address, post } = await listen('sesame');
  expect(await post('{}')).toMatch(/^401 /);
  expect(await post('{}', { authorization: 'Bearer sesam' })).toMatch(/^401 /);
  expect((await fetch(`${address}/screen.png`)).status).toBe(401);
  expect(await post('{}', { authorization: 'Bearer sesame' })).toBe('204 ');
});

test('beyond loopback, it needs a token and answers to addresses but not to strange names', async () => {
  await expect(openSources({ http: { host: '0.0.0.0', port: 0 } }, recordingSink())).rejects.toThrow(
    'needs a token',
  );
  const statusFor = (host: string): number | undefined =>
    refusalOf({ host, authorization: 'Bearer t' }, '0.0.0.0', 't')?.[0];
  expect(['192.0.2.1:80', '[::1]:80', 'page.example'].map(statusFor)).toEqual([undefined, undefined, 403]);
});

test('names a busy port', async () => {
  const { sink, address } = await listen();
  const { port } = new URL(address);
  await expect(openSources({ http: { port: Number(port) } }, sink)).rejects.toThrow(
    `listens on port ${port}.`,
  );
});

test('the rate limit lets a second’s worth pass, and saves up no more', () => {
  let ms = 0;
  const mayPass = createRateLimit(10, () => ms);
  const passed = (atMs: number): number => {
    ms = atMs;
    return Array.from({ length: 50 }, mayPass).filter(Boolean).length;
  };
  expect([0, 300, 60_000].map(passed)).toEqual([10, 3, 10]);
});
