import { basename } from 'node:path';
import { parseProject, serializeProject, type Project } from '@vfd-studio/design/model';
import { checkInputSize, readInputFile, writeAtomically } from '../system/disk.ts';
import { revisionOf } from './revision.ts';

export function readProjectBytes(name: string, bytes: Uint8Array): Project {
  checkInputSize(name, bytes.length);
  return parseProject(bytes, name);
}

export async function readProjectFile(path: string): Promise<Project> {
  return readProjectBytes(basename(path), await readInputFile(path));
}

/** Gives the revision that it wrote. */
export async function writeProjectFile(path: string, project: Project): Promise<string> {
  const text = serializeProject(project);
  await writeAtomically(path, text);
  return revisionOf(text);
}
