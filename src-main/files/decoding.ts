import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { FileEvents } from '@vfd-studio/api';
import type { CArray } from '@vfd-studio/design/edit';
import type { FontProgress, FontRequest, ImportedFont } from '@vfd-studio/design/fonts';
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

export interface DecodingOptions {
  readonly heapMegabytes?: number;
  readonly fontProgress?: (progress: FileEvents['fontProgress']) => void;
}

interface Watch {
  readonly signal?: AbortSignal;
  readonly progress?: FontProgress;
}

async function outcomeOf(worker: Worker, { signal, progress }: Watch): Promise<Outcome> {
  const messages = on(worker, 'message', { signal }) as AsyncIterable<[Outcome | number]>;
  for await (const [message] of messages) {
    if (typeof message !== 'number') return message;
    progress?.(message);
  }
  throw new Error('The decoding thread gave no answer.');
}

export interface Decoding {
  importFont(
    name: string,
    bytes: Uint8Array,
    request: FontRequest,
    id?: string,
  ): Promise<PackedReply<ImportedFont>>;
  cancelFontImport(id: string): Promise<void>;
  decodePicture(name: string, bytes: Uint8Array): Promise<SourceImage | PackedReply<SourceImage>>;
  readCArrays(name: string, bytes: Uint8Array): Promise<PackedReply<readonly CArray[]>>;
  close(): Promise<void>;
}

/**
 * Fonts and C text are read in one go, so they get a thread: the host's own must keep an upload's pace. Other
 * pictures are read in slices or by sharp's threads, and sharp must not be loaded by a thread that ends.
 */
export function createDecoding({
  heapMegabytes = HEAP_MEGABYTES,
  fontProgress,
}: DecodingOptions = {}): Decoding {
  const inTurn = createTurns();
  const imports = new Map<string, AbortController>();
  let worker: Worker | undefined;
  let idle: NodeJS.Timeout | undefined;

  async function close(): Promise<void> {
    clearTimeout(idle);
    const ending = worker;
    worker = undefined;
    await ending?.terminate();
  }

  async function ask(
    task: keyof Tasks,
    args: readonly [name: string, ...unknown[]],
    watch: Watch,
  ): Promise<Uint8Array> {
    watch.signal?.throwIfAborted();
    clearTimeout(idle);
    const options = { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: heapMegabytes } };
    worker ??= new Worker(DECODING_THREAD, options).on('error', () => void close());
    worker.postMessage({ task, args });
    const outcome = await outcomeOf(worker, watch).catch((error: unknown) => {
      // A thread at work takes no message, so it is ended. The next task starts another.
      if (watch.signal?.aborted) void close();
      watch.signal?.throwIfAborted();
      if (errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      const message = msg`${args[0]} is too large: reading it takes more than ${heapMegabytes} MB of memory.`;
      throw new VfdError('input', message, msg`Choose fewer characters, or a smaller file.`);
    });
    worker?.unref();
    idle = setTimeout(() => void close(), IDLE_MS).unref();
    if ('reply' in outcome) return outcome.reply;
    const { failure } = unpack(outcome.refusal) as { failure: Failure };
    throw new VfdError(failure.kind, failure.message, failure.remedy);
  }

  async function inThread<Task extends keyof Tasks>(
    task: Task,
    args: Parameters<Tasks[Task]>,
    watch: Watch = {},
  ): Promise<PackedReply<Awaited<ReturnType<Tasks[Task]>>>> {
    return new PackedReply(await inTurn(() => ask(task, args, watch)));
  }

  const readPicture: Decoding['decodePicture'] = (name, bytes) =>
    decoderOf(bytes) === cArray ? inThread('decodePicture', [name, bytes]) : decodePicture(name, bytes);

  async function readSheet(name: string, bytes: Uint8Array): Promise<SourceImage> {
    const read = await readPicture(name, bytes);
    return read instanceof PackedReply ? read.value : read;
  }

  return {
    decodePicture: readPicture,
    async importFont(name, bytes, request, id = '') {
      const controller = new AbortController();
      imports.set(id, controller);
      try {
        return await inThread(
          'convertFontFile',
          [name, await readFontFile(name, bytes, readSheet), request],
          {
            signal: controller.signal,
            progress: (part) => fontProgress?.({ id, part }),
          },
        );
      } finally {
        imports.delete(id);
      }
    },
    async cancelFontImport(id) {
      imports
        .get(id)
        ?.abort(new VfdError('input', msg`The import was cancelled.`, msg`Import the font again.`));
    },
    readCArrays: (name, bytes) => inThread('readCArrays', [name, bytes]),
    close,
  };
}
