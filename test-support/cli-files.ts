import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { runVfd, type VfdResult } from './vfd.ts';

export interface ScratchFolder {
  path(name: string): string;
  read(name: string): Buffer;
  write(name: string, data: string | Uint8Array): void;
  /** Runs the command line in this folder. `words` is split at spaces; `more` is not. */
  vfd(words: string, ...more: string[]): Promise<VfdResult>;
}

/** A folder that goes when the test ends. */
export function scratchFolder(): ScratchFolder {
  const cwd = mkdtempSync(join(tmpdir(), 'vfd-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name: string): string => join(cwd, name);
  return {
    path,
    read: (name) => readFileSync(path(name)),
    write: (name, data) => writeFileSync(path(name), data),
    vfd: (words, ...more) => runVfd([...words.split(' '), ...more], { cwd }),
  };
}

/** A 256x64 binary PGM. */
export function screenPgm(isLit: (x: number, y: number) => boolean): Buffer {
  const dots = Uint8Array.from({ length: 256 * 64 }, (_, at) => (isLit(at % 256, at >> 8) ? 255 : 0));
  return Buffer.concat([Buffer.from('P5\n256 64\n255\n'), dots]);
}

/** Has no symmetry, so a flip or a shift shows. */
export const isPatternLit = (x: number, y: number): boolean => (x * x + 3 * y * y + x * y) % 7 < 3;
