import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { CArray } from '@vfd-studio/design/edit';
import type { FontRequest, ImportedFont } from '@vfd-studio/design/fonts';
import type { SourceImage } from '@vfd-studio/design/raster';
import { msg, VfdError } from '@vfd-studio/protocol';
import { PackedReply, unpack, type Failure } from '../../src-api/messages.ts';
import { errorCode } from '../system/disk-errors.ts';
import { createTurns } from '../system/in-turn.ts';
import { DECODING_THREAD } from '../system/locations.ts';
import type { Outcome, Tasks } from './decoding-thread.ts';
import { readFontFile } from './fonts/import-font.ts';
import { decodePicture, decoderOf } from './pictures.ts';
import { cArray } from './pictures/c-array.ts';

const HEAP_MEGABYTES = 2048;
/** The import dialog converts again at each change, so the thread waits a while before it gives its memory back. */
const IDLE_MS = 30_000;

export interface Decoding {
  importFont(name: string, bytes: Uint8Array, request: FontRequest): Promise<PackedReply<ImportedFont>>;
  decodePicture(name: string, bytes: Uint8Array): Promise<SourceImage | PackedReply<SourceImage>>;
  readCArrays(name: string, bytes: Uint8Array): Promise<PackedReply<readonly CArray[]>>;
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

  async function ask(task: keyof Tasks, args: readonly [name: string, ...unknown[]]): Promise<Uint8Array> {
    clearTimeout(idle);
    const options = { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: heapMegabytes } };
    worker ??= new Worker(DECODING_THREAD, options).on('error', () => void close());
    worker.postMessage({ task, args });
    const [outcome] = (await once(worker, 'message').catch((error: unknown) => {
      if (errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      const message = msg`${args[0]} is too large: reading it takes more than ${heapMegabytes} MB of memory.`;
      throw new VfdError('input', message, msg`Choose fewer characters, or a smaller file.`);
    })) as [Outcome];
    worker?.unref();
    idle = setTimeout(() => void close(), IDLE_MS).unref();
    if ('reply' in outcome) return outcome.reply;
    const { failure } = unpack(outcome.refusal) as { failure: Failure };
    throw new VfdError(failure.kind, failure.message, failure.remedy);
  }

  async function inThread<Task extends keyof Tasks>(
    task: Task,
    ...args: Parameters<Tasks[Task]>
  ): Promise<PackedReply<Awaited<ReturnType<Tasks[Task]>>>> {
    return new PackedReply(await inTurn(() => ask(task, args)));
  }

  const readPicture: Decoding['decodePicture'] = (name, bytes) =>
    decoderOf(bytes) === cArray ? inThread('decodePicture', name, bytes) : decodePicture(name, bytes);

  async function readSheet(name: string, bytes: Uint8Array): Promise<SourceImage> {
    const read = await readPicture(name, bytes);
    return read instanceof PackedReply ? read.value : read;
  }

  return {
    decodePicture: readPicture,
    importFont: async (name, bytes, request) =>
      inThread('convertFontFile', name, await readFontFile(name, bytes, readSheet), request),
    readCArrays: (name, bytes) => inThread('readCArrays', name, bytes),
    close,
  };
}
