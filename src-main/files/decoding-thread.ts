// The entry of a worker thread, bundled apart from the host. `decoding.ts` starts it.
import { parentPort } from 'node:worker_threads';
import { VfdError } from '@vfd-studio/protocol';
import { pack } from '../../src-api/messages.ts';
import { convertFontFile } from './fonts/import-font.ts';
import { decodePicture } from './pictures.ts';
import { readCArrays } from './pictures/c-array.ts';

/** Each takes the file's name first. */
const TASKS = {
  convertFontFile,
  decodePicture,
  readCArrays: (_name: string, bytes: Uint8Array) => readCArrays(bytes),
};
export type Tasks = typeof TASKS;
/** Both are packed, since a `Message` would lose its class between threads. */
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
