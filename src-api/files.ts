import type { CArray } from '@vfd-studio/design/edit';
import type { FontRequest, ImportedFont } from '@vfd-studio/design/fonts';
import type { Project } from '@vfd-studio/design/model';
import type { SourceImage } from '@vfd-studio/design/raster';
import type { Words } from '@vfd-studio/protocol';

/** A file that the user chose. The renderer names it only by `handle`; `folder` is for showing. */
export interface FileRef {
  readonly handle: string;
  readonly name: string;
  readonly folder: string;
  /** Stands for the content that was read or written. Absent in a listing. */
  readonly revision?: string;
  /** After a save over a file of an older format: the name of the copy that was kept beside it. */
  readonly keptCopy?: string;
}

export interface OpenedProject {
  readonly file: FileRef;
  readonly project: Project;
}

/** A job file, for production to open or refuse. */
export interface OpenedJob {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Unsaved work that a window left behind. */
export interface Draft {
  readonly id: string;
  readonly name: string;
  /** ISO 8601. */
  readonly savedAt?: string;
  /** Why it cannot be recovered. */
  readonly problem?: Words;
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

export interface FileCalls extends RecoveryCalls {
  /** The file named on the command line or double-clicked, once. Throws if it is no project or job. */
  takeLaunchProject(): Promise<OpenedProject | OpenedJob | null>;
  /** Newest first. */
  listRecentFiles(): Promise<FileRef[]>;
  /** The projects in the projects folder, for a host without native dialogs. */
  listProjectsFolder(): Promise<FileRef[]>;
  /** Shows the native dialog; null if it was cancelled. */
  chooseProject(): Promise<OpenedProject | OpenedJob | null>;
  openProject(handle: string): Promise<OpenedProject>;
  /** Reads a project from a dropped or picked file's bytes. It has no file until it is saved. */
  readProject(name: string, bytes: Uint8Array): Promise<Project>;
  /** The revision that is on disk now, or null if the file is gone or unreadable. */
  fileRevision(handle: string): Promise<string | null>;
  /** Why the settings file could not be used when the application started. */
  settingsWarning(): Promise<{ readonly message: Words; readonly remedy: Words } | null>;
  saveProject(handle: string, project: Project): Promise<FileRef>;
  /**
   * With native dialogs `name` is a suggestion and null means cancelled. Without them the file goes into the
   * projects folder under `name`, and an existing one is refused unless `replace` is set.
   */
  saveProjectAs(name: string, project: Project, replace: boolean): Promise<FileRef | null>;
  /** Converts a font file's bytes. The content decides the format. `id` names this import among those of all windows. */
  importFont(name: string, bytes: Uint8Array, request: FontRequest, id?: string): Promise<ImportedFont>;
  /** Makes that import fail at once, if it has not ended. */
  cancelFontImport(id: string): Promise<void>;
  /** For a source file that is too long to read in the page. */
  readCArrays(name: string, bytes: Uint8Array): Promise<readonly CArray[]>;
  decodePicture(name: string, bytes: Uint8Array): Promise<SourceImage>;
}

export interface FileEvents {
  /** `part` runs from 0 to 1. A quick import sends none. */
  fontProgress: { readonly id: string; readonly part: number };
}
