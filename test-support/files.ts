import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { VfdError } from '@vfd-studio/protocol';
import { onTestFinished } from 'vitest';

/** A folder that goes when the test ends. Its name has spaces and Japanese, as users' folders do. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'vfd 表示 データ '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The message with which a call refuses its input. Any other outcome fails the test. */
export async function refusalOf(call: Promise<unknown>): Promise<string> {
  try {
    await call;
  } catch (error) {
    if (error instanceof VfdError && error.kind === 'input' && error.remedy !== '') return error.message;
    throw error;
  }
  throw new Error('The input was accepted.');
}
