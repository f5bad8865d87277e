import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Size } from '@vfd-studio/design/raster';
import { MAX_PICTURE_PIXELS } from './limits.ts';

const OPTIONS = { toRGBA: true, maxResolutionInMP: MAX_PICTURE_PIXELS / 1e6 };
/** Below this, decoding is quicker than starting a thread. */
const THREAD_FROM_PIXELS = 512 * 512;

/** As text, so that the same thread starts from the sources and from the bundle. */
const THREAD = `
  const { parentPort, workerData: { library, bytes, options } } = require('node:worker_threads');
  import(library).then(({ decode }) => {
    const { data } = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options);
    parentPort.postMessage(data, [data.buffer]);
  });`;

/** RGBA. bmp-ts works in one go, so a large picture gets a thread of its own. */
export async function readBmpPixels(bytes: Buffer, { width, height }: Size): Promise<Uint8Array> {
  if (width * height < THREAD_FROM_PIXELS) return (await import('bmp-ts')).decode(bytes, OPTIONS).data;
  const library = pathToFileURL(createRequire(import.meta.url).resolve('bmp-ts')).href;
  const thread = new Worker(THREAD, {
    eval: true,
    execArgv: [],
    workerData: { library, bytes, options: OPTIONS },
  });
  const [pixels] = (await once(thread, 'message')) as [Uint8Array];
  return pixels;
}
