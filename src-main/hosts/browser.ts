import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { type WebSocket, WebSocketServer } from 'ws';
import {
  PACKET_HEADER_BYTES,
  fromPacket,
  MAX_CALL_BYTES,
  NOTICE_ID,
  SOCKET_PATH,
  toPacket,
  WINDOW_PARAMETER,
} from '../../src-api/bridge.ts';
import { pageHeaders } from './page-headers.ts';
import type { Services } from '../services/services.ts';

const LOOPBACK = '127.0.0.1';
/** RFC 6455, 7.4.1: data of a kind that the endpoint cannot accept. */
const UNSUPPORTED_DATA = 1003;

export interface BrowserHostOptions {
  readonly services: Pick<Services, 'dispatch' | 'listen' | 'windowOpened'>;
  readonly rendererFolder: string;
  /** Any free port is used if this one is 0 or taken. */
  readonly port: number;
  readonly token?: string;
}

export interface BrowserHost {
  /** Holds the token as its path: a cookie would also be sent to every other port of this computer. */
  readonly address: string;
  close(): Promise<void>;
}

/** Serves the renderer, and `StudioApi` over a WebSocket, to a browser on this computer. */
export async function startBrowserHost(options: BrowserHostOptions): Promise<BrowserHost> {
  const { services, token = randomBytes(24).toString('hex') } = options;
  const server = createServer();
  const host = `${LOOPBACK}:${await listen(server, options.port)}`;
  const origin = `http://${host}`;
  const prefix = Buffer.from(`/${token}/`);
  const headers = new Map(Object.entries(pageHeaders(`ws://${host}`)));
  // `dev` looks files up as they are asked for, so that a rebuild needs no restart.
  const serveFile = sirv(options.rendererFolder, { dev: true });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: PACKET_HEADER_BYTES + MAX_CALL_BYTES });

  /** The path after the token, or null for a stranger. Host defeats DNS rebinding; Origin, other sites. */
  function admit({ headers, url = '' }: IncomingMessage): string | null {
    const given = Buffer.from(url.slice(0, prefix.length));
    if (headers.host !== host || (headers.origin ?? origin) !== origin) return null;
    return given.length === prefix.length && timingSafeEqual(given, prefix) ? url.slice(prefix.length) : null;
  }

  server.on('request', (request, response) => {
    response.setHeaders(headers);
    const path = admit(request);
    if (path === null) {
      response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' });
      response.end('Open the whole address that VFD Studio printed when it started. It changes each time.\n');
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else {
      request.url = `/${path}`;
      serveFile(request, response);
    }
  });

  server.on('upgrade', (request, stream, head) => {
    const [path, query] = admit(request)?.split('?') ?? [];
    if (path === SOCKET_PATH && request.headers.origin === origin) {
      sockets.handleUpgrade(request, stream, head, (socket) => {
        const windowId = new URLSearchParams(query).get(WINDOW_PARAMETER);
        if (windowId) socket.once('close', services.windowOpened(windowId));
        answerCalls(socket, services.dispatch);
      });
    } else {
      stream.on('error', () => stream.destroy());
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
    }
  });

  services.listen((notice) => {
    for (const socket of sockets.clients) socket.send(toPacket(NOTICE_ID, notice));
  });

  return {
    address: `${origin}/${token}/`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await closed;
    },
  };
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if (port === 0) throw error;
    return listen(server, 0);
  }
  return (server.address() as AddressInfo).port;
}

function answerCalls(socket: WebSocket, dispatch: Services['dispatch']): void {
  socket.binaryType = 'arraybuffer';
  socket.on('error', () => socket.terminate());
  socket.on('message', async (packet) => {
    if (!(packet instanceof ArrayBuffer) || packet.byteLength < PACKET_HEADER_BYTES) {
      socket.close(UNSUPPORTED_DATA);
      return;
    }
    const { id, message } = fromPacket(packet);
    socket.send(toPacket(id, await dispatch(message)));
  });
}
