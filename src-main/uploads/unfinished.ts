import { createHash } from 'node:crypto';
import { mkdir, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { dataFolder } from '../system/settings.ts';

/** Says that the module on a port may be inside a command. It outlives an application that is killed. */
export interface UnfinishedNote {
  exists(): Promise<boolean>;
  leave(): Promise<void>;
  remove(): Promise<void>;
}

/** How long a note counts. Later, a silent port more likely has no module than one inside a command. */
const KEPT_MS = 3_600_000;

/** An empty file. A note that cannot be written only makes resync slower, so it stops no upload. */
export function unfinishedNote(port: string): UnfinishedNote {
  const path = join(dataFolder(), 'unfinished', createHash('sha256').update(port).digest('hex').slice(0, 32));
  return {
    exists: () =>
      stat(path).then(
        ({ mtimeMs }) => Date.now() - mtimeMs < KEPT_MS,
        () => false,
      ),
    leave: () =>
      mkdir(dirname(path), { recursive: true })
        .then(() => writeFile(path, ''))
        .catch(() => undefined),
    remove: () => rm(path, { force: true }).catch(() => undefined),
  };
}
