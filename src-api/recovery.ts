import type { Project } from '@vfd-studio/design/model';
import type { FileRef } from './files.ts';

/** Unsaved work that a window left behind. */
export interface Draft {
  readonly id: string;
  readonly name: string;
  /** ISO 8601. */
  readonly savedAt?: string;
  /** Why it cannot be recovered. */
  readonly problem?: string;
}

export interface RecoveredProject {
  readonly project: Project;
  /** With the revision that the work started from. Absent if it was never saved. */
  readonly file?: FileRef;
}

/** `windowId` is a UUID that a window picks for itself. Each window has at most one draft. */
export interface RecoveryCalls {
  keepDraft(windowId: string, project: Project, file: FileRef | null): Promise<void>;
  dropDraft(windowId: string): Promise<void>;
  /** Newest first, without those of an open window or another running VFD Studio. */
  listDrafts(): Promise<Draft[]>;
  /** Makes the draft this window's own, so that nobody else is offered it. */
  recoverDraft(id: string, windowId: string): Promise<RecoveredProject>;
  discardDraft(id: string): Promise<void>;
}
