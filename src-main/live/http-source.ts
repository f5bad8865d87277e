import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inputError, type SourceSettings } from '@vfd-studio/api';
import { encodePng } from '@vfd-studio/design/output';
import { msg, VfdError } from '@vfd-studio/protocol';
import { errorCode, errorText, errorWords } from '../system/disk-errors.ts';
import {
  createRateLimit,
  isLoopback,
  refusalOf,
  REQUESTS_A_SECOND,
  unbracketed,
  type Refusal,
} from './http-guard.ts';
import { MAX_PAYLOAD_BYTES, objectOf, oversized, payloadText } from './payload.ts';
import type { Source, ValueSink } from './source.ts';

const PICTURES_A_SECOND = 50;
const MAX_CONNECTIONS = 128;
/** For a request to arrive whole, and for a connection to stay silent. */
const TIMEOUT_MS = 10_000;

const METHODS = new Map([
  ['/values', ['GET', 'HEAD', 'POST']],
  ['/screen.png', ['GET', 'HEAD']],
]);

function refuse(response: ServerResponse, [status, cause, remedy]: Refusal): void {
  if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
  if (status === 429) response.setHeader('Retry-After', '1');
  answerError(response, status, inputError(cause, remedy));
}

function answerError(response: ServerResponse, status: number, error: unknown): void {
  const remedy = error instanceof VfdError ? error.remedy : undefined;
  response.writeHead(status, { 'Content-Type': 'application/json' });
  response.end(`${JSON.stringify({ error: errorText(error), remedy })}\n`);
}

const tooOften = (limit: number): Refusal => [
  429,
  msg`More than ${limit} such requests came in a second.`,
  msg`Send them less often.`,
];

/** Null once it is too long. The rest is then read and dropped, so that the sender gets to see the answer. */
function readBody(request: IncomingMessage): Promise<Buffer | null> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    request.on('data', (chunk: Buffer) => {
      length += chunk.length;
      if (length > MAX_PAYLOAD_BYTES) resolve(null);
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks))).on('error', reject);
  });
}

function listeningFailure(host: string, port: number, cause: unknown): VfdError {
  const where = String(port);
  if (errorCode(cause) === 'EADDRINUSE')
    return inputError(msg`Another program listens on port ${where}.`, msg`Stop it, or choose another port.`, {
      cause,
    });
  const remedy = msg`Give an address of this computer, and a port from 1024 to 65535.`;
  return inputError(msg`Cannot listen on ${host}, port ${where}: ${errorText(cause)}.`, remedy, { cause });
}

export async function openHttpSource(
  settings: NonNullable<SourceSettings['http']>,
  sink: ValueSink,
): Promise<Source> {
  const { port, token } = settings;
  const host = unbracketed(settings.host || '127.0.0.1').toLowerCase();
  if (!token && !isLoopback(host))
    throw inputError(
      msg`Other computers can reach ${host}, so it needs a token.`,
      msg`Set a token, or listen on 127.0.0.1.`,
    );
  if (token && !/^[!-~]+$/.test(token))
    throw inputError(
      msg`The token holds a character that a request cannot carry.`,
      msg`Use ASCII letters, digits and signs, with no spaces.`,
    );
  const [mayAsk, mayDraw] = [createRateLimit(REQUESTS_A_SECOND), createRateLimit(PICTURES_A_SECOND)];

  function fail(response: ServerResponse, status: number, error: unknown): void {
    sink.refused?.(errorWords(error));
    answerError(response, status, error);
  }

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('Cache-Control', 'no-store').setHeader('X-Content-Type-Options', 'nosniff');
    // Refused requests are not counted, or a stranger could use up the owner's share.
    const refusal =
      refusalOf(request.headers, host, token) ?? (mayAsk() ? undefined : tooOften(REQUESTS_A_SECOND));
    if (refusal) {
      sink.refused?.(refusal[1]);
      return refuse(response, refusal);
    }
    const [path = ''] = (request.url ?? '').split('?');
    const methods = METHODS.get(path);
    if (!methods?.includes(request.method ?? '')) {
      if (methods) response.setHeader('Allow', methods.join(', '));
      const remedy = msg`Use POST /values, GET /values or GET /screen.png.`;
      return refuse(response, [methods ? 405 : 404, msg`There is no such request.`, remedy]);
    }
    if (path === '/screen.png') {
      if (!mayDraw()) return refuse(response, tooOften(PICTURES_A_SECOND));
      const png = encodePng(await sink.picture());
      response.writeHead(200, { 'Content-Type': 'image/png' }).end(png);
    } else if (request.method === 'POST') {
      const body = await readBody(request);
      if (!body) return fail(response, 413, oversized());
      sink.set(objectOf(payloadText(body)));
      response.writeHead(204).end();
    } else {
      response
        .writeHead(200, { 'Content-Type': 'application/json' })
        .end(`${JSON.stringify(sink.values())}\n`);
    }
  }

  const { createServer } = await import('node:http');
  const times = {
    requestTimeout: TIMEOUT_MS,
    headersTimeout: TIMEOUT_MS,
    connectionsCheckingInterval: TIMEOUT_MS / 2,
  };
  const server = createServer(times, (request, response) => {
    serve(request, response).catch((error: unknown) =>
      fail(response, error instanceof VfdError && error.kind === 'input' ? 400 : 500, error),
    );
  });
  server.maxConnections = MAX_CONNECTIONS;
  server.setTimeout(TIMEOUT_MS);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    throw listeningFailure(host, port, cause);
  }
  server.on('error', (error) => sink.note(listeningFailure(host, port, error).words.message));
  return {
    address: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
