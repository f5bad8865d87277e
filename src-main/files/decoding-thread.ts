// The entry of a worker thread, bundled apart from the host. `decoding.ts` starts it.
import { parentPort } from 'node:worker_threads';
import { VfdError } from '@vfd-studio/protocol';
import type { Failure } from '../../src-api/messages.ts';
import { convertFontFile } from './fonts/import-font.ts';
import { decodePicture } from './pictures.ts';

const TASKS = { convertFontFile, decodePicture };
export type Tasks = typeof TASKS;
export type Outcome = { readonly value: unknown } | { readonly failure: Failure };

async function perform(task: keyof Tasks, args: unknown[]): Promise<Outcome> {
  try {
    return { value: await Reflect.apply(TASKS[task], undefined, args) };
  } catch (error) {
    // Any other error ends the thread, and reaches the host that way.
    if (!(error instanceof VfdError)) throw error;
    return { failure: { kind: error.kind, message: error.message, remedy: error.remedy } };
  }
}

parentPort?.on('message', async ({ task, args }: { task: keyof Tasks; args: unknown[] }) =>
  parentPort?.postMessage(await perform(task, args)),
);
