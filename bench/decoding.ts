import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { pack, PackedReply } from '../src-api/messages.ts';
import { createDecoding } from '../src-main/files/decoding.ts';
import { importFont } from '../src-main/files/fonts/import-font.ts';
import { decodePicture } from '../src-main/files/pictures.ts';
import type { HostCalls } from '../src-main/services/dispatcher.ts';
import { printTable } from './support/report.ts';

type Reader = Pick<HostCalls, 'importFont' | 'decodePicture'>;

const INTER = '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';
const fontPath = process.argv[2] ?? createRequire(import.meta.url).resolve(INTER);
const font = readFileSync(fontPath);
const array = Buffer.from(`// 8192x1024\nconst uint8_t a[] = {${'0x5a, '.repeat(2 ** 20)}};`);

const INPUTS: Record<string, (reader: Reader) => Promise<unknown>> = {
  [`All of ${basename(fontPath)}, 16 dots high`]: (reader) => reader.importFont('font', font, { height: 16 }),
  'A C array of 8192 × 1024 dots': (reader) => reader.decodePicture('array', array),
};

/** The longest that a timer had to wait, as an upload's would, until the reply was packed. */
async function longestStallMs(read: () => Promise<unknown>): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  const value = await read();
  if (!(value instanceof PackedReply)) pack({ value });
  tick();
  clearInterval(timer);
  return longest;
}

/** It starts the built thread. */
async function benchDecoding(): Promise<void> {
  const rows = [];
  for (const [name, read] of Object.entries(INPUTS)) {
    const decoding = createDecoding();
    const aside = await longestStallMs(() => read(decoding));
    await decoding.close();
    const inOneGo = await longestStallMs(() =>
      read({ importFont: (file, bytes, request) => importFont(file, bytes, request), decodePicture }),
    );
    rows.push([name, inOneGo.toFixed(0), aside.toFixed(0), (inOneGo / aside).toFixed(0)]);
  }
  printTable(['Input', 'Stall on the host’s thread, ms', 'With its own thread, ms', 'Times shorter'], rows);
}

await benchDecoding();
