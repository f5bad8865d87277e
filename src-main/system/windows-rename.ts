import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, writeFile } from 'node:fs/promises';
import { errorCode, errorText } from './disk-errors.ts';
import { createTurns } from './in-turn.ts';

/** What Windows answers while another program has either file open. */
const HELD = ['EPERM', 'EACCES', 'EBUSY'];
/** The pauses between tries, about 3 s in all. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500];

/** Renames. On Windows it outwaits a virus scanner or an indexer, which opens each new file for a moment. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  for (let tries = 0; ; tries++) {
    try {
      return await rename(from, to);
    } catch (cause) {
      if (process.platform !== 'win32' || !HELD.includes(errorCode(cause))) throw cause;
      const pauseMs = PAUSES_MS[tries];
      if (pauseMs === undefined)
        throw Object.assign(new Error(errorText(cause), { cause }), { code: 'EBUSY' });
      await new Promise((resolve) => setTimeout(resolve, pauseMs));
    }
  }
}

/** One at a time, so that a write that is held up cannot land on top of a later one. */
const inTurn = createTurns();

/** write-file-atomic renames only once, and calling it again would make a new file for the scanner to hold. */
export function replaceOnWindows(path: string, data: string | Uint8Array): Promise<void> {
  return inTurn(async () => {
    const file = await realpath(path).catch(() => path);
    const temporary = `${file}.${randomUUID().slice(0, 8)}`;
    try {
      await writeFile(temporary, data, { flush: true });
      await renamePatiently(temporary, file);
    } catch (error) {
      await rm(temporary, { force: true }).catch(() => undefined);
      throw error;
    }
  });
}
