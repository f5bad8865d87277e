import { concatBytes } from '@vfd-studio/protocol';
import { writeAtomically } from '../system/disk.ts';
import type { Link } from './link.ts';

export interface FileLink extends Link {
  /** Nothing reaches the disk before this, so a run that fails leaves an older file whole. */
  save(): Promise<void>;
}

/** Collects what a link would carry, without waiting. */
export function openFileLink(path: string, wireId?: string): FileLink {
  const written: Uint8Array[] = [];
  return {
    label: path,
    wireId,
    sliceBytes: Infinity,
    write(bytes) {
      written.push(bytes);
      return Promise.resolve();
    },
    drain: () => Promise.resolve(),
    skipTime: () => undefined,
    save: () => writeAtomically(path, concatBytes(written)),
    close: () => Promise.resolve(),
  };
}
