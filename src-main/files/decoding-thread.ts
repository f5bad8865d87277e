// The entry of a worker thread, bundled apart from the host. `decoding.ts` starts it.
import { parentPort } from 'node:worker_threads';
import type { FontProgress, FontRequest } from '@vfd-studio/design/fonts';
import { VfdError } from '@vfd-studio/protocol';
import { pack } from '../../src-api/messages.ts';
import { convertFontFile, type FontFile } from './fonts/import-font.ts';
import { decodePicture } from './pictures.ts';
import { readCArrays } from './pictures/c-array.ts';

/** The least time between reports of progress, and before the first. */
const PROGRESS_INTERVAL_MS = 100;

function reportProgress(): FontProgress {
  let last: number | undefined;
  return (part) => {
    const now = performance.now();
    if (now - (last ??= now) < PROGRESS_INTERVAL_MS) return;
    last = now;
    parentPort?.postMessage(part);
  };
}

/** Each takes the file's name first. */
const TASKS = {
  convertFontFile: (name: string, file: FontFile, request: FontRequest) =>
    convertFontFile(name, file, request, reportProgress()),
  decodePicture,
  readCArrays: (_name: string, bytes: Uint8Array) => readCArrays(bytes),
};
export type Tasks = typeof TASKS;
/** Both are packed, since a `Message` would lose its class between threads. Progress comes before, as numbers. */
export type Outcome = { readonly reply: Uint8Array } | { readonly refusal: Uint8Array };

async function perform(task: keyof Tasks, args: unknown[]): Promise<Outcome> {
  try {
    return { reply: pack({ value: await Reflect.apply(TASKS[task], undefined, args) }) };
  } catch (error) {
    // Any other error ends the thread, and reaches the host that way.
    if (!(error instanceof VfdError)) throw error;
    return { refusal: pack({ failure: { kind: error.kind, ...error.words } }) };
  }
}

parentPort?.on('message', async ({ task, args }: { task: keyof Tasks; args: unknown[] }) => {
  const outcome = await perform(task, args);
  parentPort?.postMessage(outcome, 'reply' in outcome ? [outcome.reply.buffer as ArrayBuffer] : []);
});
