import { readdir, rm, stat } from 'node:fs/promises';
import { uptime } from 'node:os';
import { join, parse } from 'node:path';
import type { Draft, RecoveryCalls } from '@vfd-studio/api';
import { msg, VfdError } from '@vfd-studio/protocol';
import { errorCode, errorWords, readFailure, writeFailure } from '../system/disk-errors.ts';
import { createFolder } from '../system/disk.ts';
import { createTurns } from '../system/in-turn.ts';
import { renamePatiently } from '../system/windows-rename.ts';
import type { FileHandles } from './file-handles.ts';
import { readRecoveryFile, writeRecoveryFile } from './recovery-file.ts';

/** The owner's process id, then its window's id. */
const DRAFT_NAME = /^([1-9]\d*)-([\da-f-]{36})\.json$/;

export interface Recovery extends RecoveryCalls {
  /** Until the function that it gives is called, the window's draft is live work and is offered to nobody. */
  holdDraft(windowId: string): () => void;
  /** Resolves when all that was asked for has been done. */
  readonly settled: () => Promise<void>;
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Keeps unsaved work in `folder`, which several running copies may share. */
export function createRecovery(folder: string, handles: FileHandles): Recovery {
  const inTurn = createTurns();
  // A window that connects again may hold its draft twice for a moment.
  const holds = new Set<{ readonly windowId: string }>();
  const ownPath = (windowId: string): string => join(folder, `${process.pid}-${windowId}.json`);

  /** This program's own drafts count too: its window may have crashed or been reloaded. */
  async function isOffered(id: string): Promise<boolean> {
    const [, owner, windowId] = DRAFT_NAME.exec(id) ?? [];
    const pid = Number(owner);
    if (pid === process.pid && [...holds].some((hold) => hold.windowId === windowId)) return false;
    const stats = pid ? await stat(join(folder, id)).catch(() => undefined) : undefined;
    if (!stats) return false;
    // After a restart of the computer, the id may belong to any program.
    const beforeRestart = stats.mtimeMs < Date.now() - uptime() * 1000;
    return pid === process.pid || beforeRestart || !isRunning(pid);
  }

  async function describe(id: string): Promise<Draft> {
    try {
      const { project, source, savedAt } = await readRecoveryFile(join(folder, id));
      return { id, name: source ? parse(source.path).name : project.name, savedAt };
    } catch (error) {
      return { id, name: id, problem: errorWords(error) };
    }
  }

  async function list(): Promise<Draft[]> {
    const ids = await readdir(folder).catch((error: unknown) => {
      if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) return [];
      throw readFailure(folder, error);
    });
    const drafts: Draft[] = [];
    for (const id of ids) if (await isOffered(id)) drafts.push(await describe(id));
    return drafts.sort((a, b) => (b.savedAt ?? '').localeCompare(a.savedAt ?? ''));
  }

  function remove(path: string): Promise<void> {
    return rm(path, { force: true }).catch((error: unknown) => {
      throw writeFailure(path, error);
    });
  }

  return {
    holdDraft(windowId) {
      const hold = { windowId };
      holds.add(hold);
      return () => void holds.delete(hold);
    },
    settled: () => inTurn(() => Promise.resolve()),
    keepDraft: (windowId, project, file) =>
      inTurn(async () => {
        const source = file ? { path: handles.pathOf(file.handle), revision: file.revision } : undefined;
        await createFolder(folder);
        await writeRecoveryFile(ownPath(windowId), { savedAt: new Date().toISOString(), source, project });
      }),
    dropDraft: (windowId) => inTurn(() => remove(ownPath(windowId))),
    listDrafts: () => inTurn(list),
    recoverDraft: (id, windowId) =>
      inTurn(async () => {
        if (!(await isOffered(id))) {
          const message = msg`That work has been recovered or discarded in another window.`;
          throw new VfdError('input', message, msg`Look for it there.`);
        }
        const path = join(folder, id);
        const { project, source } = await readRecoveryFile(path);
        // Of two programs that recover at once, only one can rename it.
        await renamePatiently(path, ownPath(windowId)).catch((error: unknown) => {
          throw writeFailure(path, error);
        });
        return source
          ? { project, file: { ...handles.grant(source.path), revision: source.revision } }
          : { project };
      }),
    discardDraft: (id) =>
      inTurn(async () => {
        if (await isOffered(id)) await remove(join(folder, id));
      }),
  };
}
