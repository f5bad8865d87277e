import { readFile, rm, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { inputError } from '@vfd-studio/api';
import { FILE_LIST, readFileList, textChecksum, type FolderFiles } from '@vfd-studio/design/output';
import { errorCode, readFailure, writeFailure } from '../system/disk-errors.ts';
import { createFolder, writeAtomically } from '../system/disk.ts';

export interface WrittenFolder {
  readonly files: readonly string[];
  readonly size: number;
  /** The user's files that this export would have replaced or removed. */
  readonly kept: readonly string[];
}

const textAt = (path: string): Promise<string | undefined> =>
  readFile(path, 'utf8').catch((error: unknown) => {
    if (errorCode(error) === 'ENOENT') return undefined;
    if (errorCode(error) !== 'ENOTDIR') throw readFailure(path, error);
    throw inputError(
      `Cannot write ${path}: a file stands where its folder should be.`,
      'Give -o a folder, or a name that ends in .zip.',
    );
  });

/**
 * Writes an export over an earlier one, whose other files go. A file that no export wrote, or that was edited since, is
 * the user's and stays. Where that would leave the code in `src` or its job out of step, nothing is written.
 */
export async function writeExportFolder(folder: string, files: FolderFiles): Promise<WrittenFolder> {
  const earlier = readFileList((await textAt(join(folder, FILE_LIST))) ?? '');
  const fresh = readFileList(files[FILE_LIST] ?? '');
  const kept: string[] = [];
  for (const name of new Set([...fresh.keys(), ...earlier.keys()])) {
    const text = await textAt(join(folder, name));
    if (text === undefined || [earlier.get(name), fresh.get(name)].includes(textChecksum(text))) continue;
    if (fresh.has(name) && /^src\/|\.vfdjob$/.test(name)) {
      throw inputError(
        `${join(folder, name)} is not as an export left it, and would be lost.`,
        'Move or delete it, or give -o another folder.',
      );
    }
    kept.push(name);
  }
  for (const name of earlier.keys()) {
    if (fresh.has(name) || kept.includes(name)) continue;
    const path = join(folder, name);
    await rm(path, { force: true }).catch((error: unknown) => Promise.reject(writeFailure(path, error)));
    // This fails, as it should, on a folder that holds more.
    if (name.includes('/')) await rmdir(dirname(path)).catch(() => undefined);
  }
  const written = Object.entries(files).filter(([name]) => !kept.includes(name));
  for (const [name, text] of written) {
    await createFolder(dirname(join(folder, name)));
    await writeAtomically(join(folder, name), text);
  }
  const size = written.reduce((sum, [, text]) => sum + Buffer.byteLength(text), 0);
  return { files: written.map(([name]) => name), size, kept };
}
