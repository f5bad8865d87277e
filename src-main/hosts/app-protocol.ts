import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { pageHeaders } from './page-headers.ts';

/** A page on `file:` could read any file; this scheme reaches only the renderer's folder. */
export const APP_SCHEME = 'vfd-studio';
export const APP_URL = `${APP_SCHEME}://app/`;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export async function serveRenderer(folder: string, url: string): Promise<Response> {
  const notFound = new Response(null, { status: 404, headers: pageHeaders() });
  if (!url.startsWith(APP_URL)) return notFound;
  try {
    const path = join(folder, decodeURIComponent(new URL(url).pathname).slice(1) || 'index.html');
    if (!path.startsWith(folder + sep)) return notFound;
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
    return new Response(await readFile(path), { headers: { ...pageHeaders(), 'Content-Type': type } });
  } catch {
    return notFound;
  }
}
