import { once } from 'node:events';
import { VfdError } from '@vfd-studio/protocol';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { unpack } from '../../src-api/messages.ts';
import { createSocketBridge } from './socket-bridge.ts';

let server, bridge;

beforeEach(async () => {
  vi.stubGlobal('WebSocket', WebSocket);
  server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const address = `ws://127.0.0.1:${server.address().port}`;
  bridge = createSocketBridge(() => address);
});

afterEach(() => {
  for (const socket of server.clients) socket.terminate();
  server.close();
});

test('matches replies that come out of order', async () => {
  const packets = [];
  server.on('connection', (socket) =>
    socket.on('message', (packet) => {
      if (packets.unshift(packet) === 2) packets.forEach((reply) => socket.send(reply));
    }),
  );
  const calls = [Uint8Array.of(1), Uint8Array.of(2)];
  expect(await Promise.all(calls.map(bridge.call))).toEqual(calls);
});

test('a lost connection fails the call under way, says so, and is made again', async () => {
  const notices = [];
  bridge.listen((notice) => notices.push(unpack(notice).event));
  server.once('connection', (socket) => socket.on('message', () => socket.terminate()));
  await expect(bridge.call(Uint8Array.of(1))).rejects.toBeInstanceOf(VfdError);
  expect(notices).toEqual(['connectionLost']);
  server.once('connection', (socket) => socket.on('message', (packet) => socket.send(packet)));
  expect(await bridge.call(Uint8Array.of(2))).toEqual(Uint8Array.of(2));
});
