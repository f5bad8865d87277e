import { readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { PROJECT_EXTENSION } from '@vfd-studio/design/model';
import { Message, msg, VfdError } from '@vfd-studio/protocol';
import { errorCode, readFailure } from '../system/disk-errors.ts';

/** What Windows forbids is refused everywhere, so that a project can be copied to any machine. */
const FORBIDDEN_CHARACTERS = /[<>:"/\\|?*\p{Cc}]/gu;
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** File systems allow 255 bytes, and the temporary file of an atomic save needs some of them. */
const MAX_NAME_BYTES = 220;

export function defaultProjectsFolder(): string {
  return resolve(process.env['VFD_STUDIO_PROJECTS'] || join(homedir(), 'Documents', 'VFD Studio'));
}

function hasExtension(name: string): boolean {
  return name.toLowerCase().endsWith(PROJECT_EXTENSION);
}

export function withExtension(name: string): string {
  return hasExtension(name) ? name : name + PROJECT_EXTENSION;
}

function nameFault(name: string): Message | undefined {
  if (name === '') return msg`it is empty`;
  if (name.search(FORBIDDEN_CHARACTERS) >= 0)
    return msg`a name cannot hold < > : " / \\ | ? * or control characters`;
  if (name.startsWith('.')) return msg`a name cannot begin with a full stop`;
  if (DEVICE_NAME.test(name)) return msg`Windows keeps that name for a device`;
  return Buffer.byteLength(name) > MAX_NAME_BYTES ? msg`it is too long` : undefined;
}

/** The file for a name that the user typed. No name leads out of `folder`. */
export function pathInFolder(folder: string, name: string): string {
  const fault = nameFault(name.trim());
  if (fault) throw new VfdError('input', msg`Cannot save as "${name}": ${fault}.`, msg`Choose another name.`);
  return join(folder, withExtension(name.trim()));
}

/** A project's title as a file name for a dialog to suggest. */
export function suggestedFileName(title: string): string {
  const name = title.replace(FORBIDDEN_CHARACTERS, '-').trim();
  return withExtension(nameFault(name) ? 'Untitled' : name);
}

export async function projectPaths(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    if (errorCode(error) === 'ENOENT') return [];
    throw readFailure(folder, error);
  });
  return entries
    .filter((entry) => !entry.isDirectory() && !entry.name.startsWith('.') && hasExtension(entry.name))
    .map((entry) => entry.name)
    .sort(new Intl.Collator('en-GB', { numeric: true }).compare)
    .map((name) => join(folder, name));
}
