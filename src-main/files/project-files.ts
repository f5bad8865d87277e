import { readFile, rm, stat, writeFile } from 'node:fs/promises';
import { basename, join, parse } from 'node:path';
import type { FileRef } from '@vfd-studio/api';
import { isVersion1, parseProject, serializeProject, type Project } from '@vfd-studio/design/model';
import { errorCode, writeFailure } from '../system/disk-errors.ts';
import { checkInputSize, MAX_INPUT_BYTES, readInputFile, writeAtomically } from '../system/disk.ts';
import { revisionOf } from './revision.ts';

export function readProjectBytes(name: string, bytes: Uint8Array): Project {
  checkInputSize(name, bytes.length);
  return parseProject(bytes, name);
}

export async function readProjectFile(path: string): Promise<Project> {
  return readProjectBytes(basename(path), await readInputFile(path));
}

/** Copies a file of format version 1 to a free name beside it, and gives that name. An equal copy serves again. */
async function keepVersion1(path: string): Promise<string | undefined> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile() || stats.size > MAX_INPUT_BYTES) return undefined;
  const bytes = await readInputFile(path);
  if (!isVersion1(bytes)) return undefined;
  const { dir, name, ext } = parse(path);
  for (let number = 1; ; number++) {
    const copy = join(dir, `${name} (format 1${number > 1 ? `, copy ${number}` : ''})${ext}`);
    try {
      await writeFile(copy, bytes, { flag: 'wx', mode: stats.mode, flush: true });
      return basename(copy);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') {
        await rm(copy, { force: true }).catch(() => undefined);
        throw writeFailure(copy, error);
      }
    }
    const isAsLarge = (await stat(copy).catch(() => undefined))?.size === bytes.length;
    if (isAsLarge && (await readFile(copy).catch(() => undefined))?.equals(bytes)) return basename(copy);
  }
}

/** An older release cannot open what is written, so a file of its format is copied first. */
export async function writeProjectFile(
  path: string,
  project: Project,
): Promise<Pick<FileRef, 'revision' | 'keptCopy'>> {
  const text = serializeProject(project);
  const keptCopy = await keepVersion1(path);
  await writeAtomically(path, text);
  return { revision: revisionOf(text), ...(keptCopy && { keptCopy }) };
}
