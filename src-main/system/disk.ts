import { constants, createReadStream } from 'node:fs';
import { access, mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { inputError } from '@vfd-studio/api';
import { msg, VfdError } from '@vfd-studio/protocol';
import writeFileAtomic from 'write-file-atomic';
import { readFailure, writeFailure } from './disk-errors.ts';
import { replaceOnWindows } from './windows-rename.ts';

const MEGABYTE = 1024 * 1024;
export const MAX_INPUT_BYTES = 256 * MEGABYTE;

/** Refuses a file, from disk or from the window, that is too large to hold in memory. */
export function checkInputSize(name: string, size: number, megabytes = MAX_INPUT_BYTES / MEGABYTE): void {
  if (size <= megabytes * MEGABYTE) return;
  throw inputError(
    msg`Cannot read ${name}: it is larger than ${megabytes} MB.`,
    msg`Check that it is the file you meant, or save a smaller copy.`,
  );
}

/** A pipe or a device has no size to check beforehand, and may never end. */
async function readStream(path: string, stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkInputSize(path, size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readWhole(path: string): Promise<Buffer> {
  if (path === '/dev/stdin') return readStream(path, process.stdin);
  const stats = await stat(path);
  if (!stats.isFile()) return readStream(path, createReadStream(path));
  checkInputSize(path, stats.size);
  return readFile(path);
}

export async function readInputFile(path: string): Promise<Uint8Array> {
  try {
    const bytes = await readWhole(path);
    // Not a Buffer, whose `slice` shares memory where pure code expects a copy.
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  } catch (error) {
    throw error instanceof VfdError ? error : readFailure(path, error);
  }
}

/** These cannot be opened by name when they are sockets, and must not be truncated when they are files. */
function standardStream(path: string): NodeJS.WriteStream | undefined {
  if (path === '/dev/stdout') return process.stdout;
  return path === '/dev/stderr' ? process.stderr : undefined;
}

function writeStream(stream: NodeJS.WriteStream, data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.once('error', reject);
    stream.write(data, (error) => {
      if (error) return reject(error);
      stream.off('error', reject);
      resolve();
    });
  });
}

async function writeWhole(path: string, data: string | Uint8Array): Promise<void> {
  const stream = standardStream(path);
  if (stream) return writeStream(stream, data);
  const existing = await stat(path).catch(() => undefined);
  if (existing && (!existing.isFile() || path.startsWith('/dev/fd/'))) return writeFile(path, data);
  // A rename would replace even a file that its owner made read-only.
  if (existing) await access(path, constants.W_OK);
  if (process.platform === 'win32') return replaceOnWindows(path, data);
  // write-file-atomic ignores a short write, which is how a disk that fills up half way answers, and would put
  // the stump in place of the old file. `writeFile` goes on until it is done or fails.
  await writeFileAtomic(path, '', { tmpfileCreated: (temporary) => writeFile(temporary, data) });
}

/** The file is either wholly new or, on any failure, as it was. Devices and pipes are written to directly. */
export async function writeAtomically(path: string, data: string | Uint8Array): Promise<void> {
  try {
    await writeWhole(path, data);
  } catch (error) {
    throw writeFailure(path, error);
  }
}

export async function createFolder(path: string): Promise<void> {
  try {
    await mkdir(path, { recursive: true });
  } catch (error) {
    throw writeFailure(path, error);
  }
}

export function pathExists(path: string): Promise<boolean> {
  return access(path).then(
    () => true,
    () => false,
  );
}
