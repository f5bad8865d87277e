import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { FileCalls } from '@vfd-studio/api';
import { VfdError } from '@vfd-studio/protocol';
import { DECODING_THREAD } from '../hosts/locations.ts';
import type { Outcome, Tasks } from './decoding-thread.ts';
import { errorCode } from './disk-errors.ts';
import { importFont } from './fonts/import-font.ts';
import { createTurns } from './in-turn.ts';
import { decodePicture, decoderOf } from './pictures.ts';
import { cArray } from './pictures/c-array.ts';

const HEAP_MEGABYTES = 2048;
/** The import dialog converts again at each change, so the thread waits a while before it gives its memory back. */
const IDLE_MS = 30_000;

export interface Decoding extends Pick<FileCalls, 'importFont' | 'decodePicture'> {
  close(): Promise<void>;
}

/**
 * Fonts and C text are read in one go, so they get a thread: the host's own must keep an upload's pace. Other
 * pictures are read in slices or by sharp's threads, and sharp must not be loaded by a thread that ends.
 */
export function createDecoding(heapMegabytes = HEAP_MEGABYTES): Decoding {
  const inTurn = createTurns();
  let worker: Worker | undefined;
  let idle: NodeJS.Timeout | undefined;

  async function close(): Promise<void> {
    clearTimeout(idle);
    const ending = worker;
    worker = undefined;
    await ending?.terminate();
  }

  async function ask(task: keyof Tasks, args: readonly [name: string, ...unknown[]]): Promise<unknown> {
    clearTimeout(idle);
    const options = { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: heapMegabytes } };
    worker ??= new Worker(DECODING_THREAD, options).on('error', () => void close());
    worker.postMessage({ task, args });
    const [outcome] = (await once(worker, 'message').catch((error: unknown) => {
      if (errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      const message = `${args[0]} is too large: reading it takes more than ${heapMegabytes} MB of memory.`;
      throw new VfdError('input', message, 'Choose fewer characters, or a smaller file.');
    })) as [Outcome];
    worker?.unref();
    idle = setTimeout(() => void close(), IDLE_MS).unref();
    if ('value' in outcome) return outcome.value;
    throw new VfdError(outcome.failure.kind, outcome.failure.message, outcome.failure.remedy);
  }

  const inThread = <Task extends keyof Tasks>(task: Task): Tasks[Task] =>
    ((...args: [string, ...unknown[]]) => inTurn(() => ask(task, args))) as Tasks[Task];

  const readPicture: Decoding['decodePicture'] = (name, bytes) =>
    decoderOf(bytes) === cArray ? inThread('decodePicture')(name, bytes) : decodePicture(name, bytes);

  return {
    decodePicture: readPicture,
    importFont: (name, bytes, request) =>
      importFont(name, bytes, request, { readPicture, convert: inThread('convertFontFile') }),
    close,
  };
}
