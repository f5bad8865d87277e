import { open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { LogEntry, LogQuery } from '@vfd-studio/api';
import { writeFailure } from '../system/disk-errors.ts';
import { createFolder } from '../system/disk.ts';
import { dataFolder } from '../system/settings.ts';
import { Ledger } from './ledger.ts';
import { findEntries } from './log-entries.ts';
import { lineOf, NEWLINE, type LogRecord } from './log-records.ts';

export const defaultLogPath = (): string => join(dataFolder(), 'flash-log.jsonl');

/** A new file's name is durable only once its folder is. Windows cannot sync a folder, and needs no such step. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** Resolves once the records are on the disk. They go in one write, so another program's cannot come between them. */
export async function appendToLog(path: string, records: readonly LogRecord[]): Promise<void> {
  const lines = records.map(lineOf);
  await createFolder(dirname(path));
  try {
    const file = await open(path, 'a+');
    try {
      const { size } = await file.stat();
      const torn = size > 0 && (await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer[0] !== NEWLINE;
      await file.appendFile((torn ? '\n' : '') + lines.join(''));
      await file.sync();
      if (size === 0) await syncFolder(dirname(path));
    } finally {
      await file.close();
    }
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** Every attempt, or those that the query finds, oldest first. A log that does not exist yet is empty. */
export async function readLog(path: string, query?: LogQuery): Promise<LogEntry[]> {
  return findEntries(await new Ledger(path).update(), query);
}
