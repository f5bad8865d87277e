import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { strToU8, zipSync } from 'fflate';
import { sourceFile } from '../../compile/source-text.ts';
import type { FolderFiles } from './exporter.ts';
import { exportedTime } from './scene-pictures.ts';

/** Lists a folder's files as `sha256sum` does, so that a later export can tell them from the user's. */
export const FILE_LIST = '.vfd-export';

/** Git on Windows changes line ends, which is no edit. */
export const textChecksum = (text: string): string =>
  bytesToHex(sha256(strToU8(text.replaceAll('\r\n', '\n'))));

export const withFileList = (files: FolderFiles): FolderFiles => ({
  ...files,
  [FILE_LIST]: sourceFile(Object.entries(files).map(([path, text]) => `${textChecksum(text)}  ${path}`)),
});

/** The checksums by path. A path that could lead out of the folder is none of ours. */
export function readFileList(text: string): Map<string, string> {
  const lines = text.matchAll(/^([0-9a-f]{64}) {2}((?:\w+\/)*\w[\w.]*)$/gm);
  return new Map(Array.from(lines, ([, checksum = '', path = '']) => [path, checksum]));
}

/** The Arduino IDE wants one folder at the top. The date is fixed, so that a project always gives the same bytes. */
export function zipFolder(name: string, files: FolderFiles): Uint8Array {
  const entries = Object.entries(files).map(([path, text]) => [`${name}/${path}`, strToU8(text)] as const);
  return zipSync(Object.fromEntries(entries), { mtime: exportedTime() });
}
