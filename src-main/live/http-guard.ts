import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { msg, type Message } from '@vfd-studio/protocol';

export type Refusal = readonly [status: number, cause: Message, remedy: Message];

export const REQUESTS_A_SECOND = 5000;

export const unbracketed = (host: string): string => host.replace(/^\[(.*)\]$/, '$1');

export const isLoopback = (host: string): boolean =>
  host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
const firstLabel = (name: string): string | undefined => name.toLowerCase().split('.')[0];

/** A page can point its own name at this computer, and then is of the same origin. Only `Host` gives it away. */
function isOwnHost(header: string, listening: string): boolean {
  const name = unbracketed(header.toLowerCase().replace(/:\d+$/, ''));
  if (isLoopback(listening)) return isLoopback(name);
  return isIP(name) > 0 || [listening, 'localhost', hostname()].map(firstLabel).includes(firstLabel(name));
}

/** Why a request may not be served, if it may not. */
export function refusalOf(
  headers: IncomingHttpHeaders,
  listening: string,
  token?: string,
): Refusal | undefined {
  const { host = '', origin, authorization = '', 'sec-fetch-site': site = 'none' } = headers;
  if (!isOwnHost(host, listening))
    return [
      403,
      msg`The request is addressed to another host.`,
      msg`Use the address that the sign listens on.`,
    ];
  // It serves no page, so every origin is another's.
  if (origin !== undefined || site !== 'none')
    return [403, msg`Requests from web pages are refused.`, msg`Send it from a program, such as curl.`];
  const [, given = ''] = /^Bearer +(.*)$/i.exec(authorization) ?? [];
  // Digests have one length, so the time tells nothing of the token's.
  if (!token || timingSafeEqual(digest(given), digest(token))) return undefined;
  return [401, msg`The token is missing or wrong.`, msg`Send the header "Authorization: Bearer TOKEN".`];
}

/** Says whether one more may pass. Up to a second's worth may come at once. */
export function createRateLimit(perSecond: number, now = (): number => performance.now()): () => boolean {
  let [left, lastMs] = [perSecond, now()];
  return () => {
    const ms = now();
    left = Math.min(perSecond, left + ((ms - lastMs) * perSecond) / 1000);
    lastMs = ms;
    if (left < 1) return false;
    left--;
    return true;
  };
}
