import { basename, dirname, join, resolve } from 'node:path';
import {
  inputError,
  type FileCalls,
  type FileRef,
  type OpenedJob,
  type OpenedProject,
} from '@vfd-studio/api';
import type { Project } from '@vfd-studio/design/model';
import { isJobFile } from '@vfd-studio/design/output';
import { msg } from '@vfd-studio/protocol';
import { createDecoding, type Decoding, type DecodingOptions } from '../files/decoding.ts';
import { FileHandles } from '../files/file-handles.ts';
import { readProjectBytes, writeProjectFile } from '../files/project-files.ts';
import {
  defaultProjectsFolder,
  pathInFolder,
  projectPaths,
  suggestedFileName,
  withExtension,
} from '../files/projects-folder.ts';
import { recentPaths, rememberPath } from '../files/recent-files.ts';
import { createRecovery, type Recovery } from '../files/recovery.ts';
import { revisionOf } from '../files/revision.ts';
import { createFolder, pathExists, readInputFile } from '../system/disk.ts';
import { createTurns } from '../system/in-turn.ts';
import { createSettings, dataFolder, settingsWarning } from '../system/settings.ts';

/** A host's native dialogs. Each gives a path, or null if it was cancelled. */
export interface FileDialogs {
  chooseOpen(): Promise<string | null>;
  /** Asks before it gives the path of an existing file. */
  chooseSave(suggestedPath: string): Promise<string | null>;
}

export interface FileService extends Omit<FileCalls, keyof Decoding>, Decoding, Recovery {
  readonly projectsFolder: string;
  /** Sets the file that `takeLaunchProject` opens next. */
  setLaunchPath(path: string): void;
}

async function refuseExisting(path: string): Promise<void> {
  if (!(await pathExists(path))) return;
  const message = msg`${basename(path)} already exists in ${dirname(path)}.`;
  throw inputError(message, msg`Choose another name, or replace it.`);
}

export function createFileService({
  dialogs,
  fontProgress,
}: { dialogs?: FileDialogs } & Pick<DecodingOptions, 'fontProgress'>): FileService {
  const projectsFolder = defaultProjectsFolder();
  const settings = createSettings();
  // Looked at first, because the first change to the settings replaces a damaged file.
  const warning = settingsWarning();
  const handles = new FileHandles();
  const recovery = createRecovery(join(dataFolder(), 'recovery'), handles);
  const decoding = createDecoding({ fontProgress });
  // Of two saves in quick succession, the later must be the one that stays.
  const inTurn = createTurns();
  let launchPath: string | null = null;

  async function remember(path: string, content: Partial<FileRef>): Promise<FileRef> {
    await rememberPath(settings, path);
    return { ...handles.grant(path), ...content };
  }

  async function opened(path: string, bytes: Uint8Array): Promise<OpenedProject> {
    const project = readProjectBytes(basename(path), bytes);
    return { file: await remember(path, { revision: revisionOf(bytes) }), project };
  }

  async function open(path: string): Promise<OpenedProject> {
    return opened(path, await readInputFile(path));
  }

  async function openEither(path: string): Promise<OpenedProject | OpenedJob> {
    const [name, bytes] = [basename(path), await readInputFile(path)];
    if (isJobFile(bytes, name)) return { name, bytes: new Uint8Array(bytes) };
    return opened(path, bytes);
  }

  function save(path: string, project: Project, replace: boolean): Promise<FileRef> {
    return inTurn(async () => {
      if (!replace) await refuseExisting(path);
      return remember(path, await writeProjectFile(path, project));
    });
  }

  async function saveThroughDialog(
    native: FileDialogs,
    name: string,
    project: Project,
  ): Promise<FileRef | null> {
    const [latest] = await recentPaths(settings);
    // A dialog opens somewhere of its own choosing if the folder cannot be made.
    if (!latest) await createFolder(projectsFolder).catch(() => undefined);
    const chosen = await native.chooseSave(
      join(latest ? dirname(latest) : projectsFolder, suggestedFileName(name)),
    );
    if (chosen === null) return null;
    const path = withExtension(chosen);
    // The dialog asked about replacing the name that was typed, not that name with an extension added.
    return save(resolve(path), project, path === chosen);
  }

  return {
    ...recovery,
    ...decoding,
    projectsFolder,
    settingsWarning: () => warning,
    fileRevision: async (handle) => readInputFile(handles.pathOf(handle)).then(revisionOf, () => null),
    setLaunchPath(path) {
      launchPath = resolve(path);
    },
    async takeLaunchProject() {
      const path = launchPath;
      launchPath = null;
      return path === null ? null : openEither(path);
    },
    listRecentFiles: async () => (await recentPaths(settings)).map((path) => handles.grant(path)),
    listProjectsFolder: async () => (await projectPaths(projectsFolder)).map((path) => handles.grant(path)),
    async chooseProject() {
      if (!dialogs)
        throw inputError(msg`This host has no file dialog.`, msg`Drop the project on the window instead.`);
      const path = await dialogs.chooseOpen();
      return path === null ? null : openEither(resolve(path));
    },
    openProject: async (handle) => open(handles.pathOf(handle)),
    readProject: async (name, bytes) => readProjectBytes(name, bytes),
    saveProject: async (handle, project) => save(handles.pathOf(handle), project, true),
    async saveProjectAs(name, project, replace) {
      if (dialogs) return saveThroughDialog(dialogs, name, project);
      const path = pathInFolder(projectsFolder, name);
      await createFolder(projectsFolder);
      return save(path, project, replace);
    },
    async close() {
      // A save, or the removal of a discarded draft, may be the last thing that a window asked for.
      await Promise.all([inTurn(recovery.settled), decoding.close()]);
    },
  };
}
