import { extname } from 'node:path';
import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import type { FileDialogs } from '../services/services.ts';
import { errorText } from '../system/disk-errors.ts';
import { say } from '../system/native-language.ts';

/** A file is saved as the kind that its suggested name says. */
function saveFilters(suggestedPath: string): FileFilter[] {
  const extension = extname(suggestedPath).slice(1).toLowerCase();
  if (extension === '' || extension === 'vfdproj') return [{ name: say('project'), extensions: ['vfdproj'] }];
  return [{ name: say('file', extension.toUpperCase()), extensions: [extension] }];
}

export function createNativeDialogs(currentWindow: () => BrowserWindow | undefined): FileDialogs {
  return {
    async chooseOpen() {
      const window = currentWindow();
      if (!window) return null;
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        filters: [{ name: say('projectOrJob'), extensions: ['vfdproj', 'vfdjob'] }],
        properties: ['openFile'],
      });
      return canceled ? null : (filePaths[0] ?? null);
    },
    async chooseSave(defaultPath) {
      const window = currentWindow();
      if (!window) return null;
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath,
        filters: saveFilters(defaultPath),
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled ? null : filePath;
    },
  };
}

const CLOSING_QUESTIONS = {
  unsaved: {
    message: 'unsaved',
    detail: 'unsavedDetail',
    buttons: ['keepEditing', 'discard'],
  },
  upload: {
    message: 'uploading',
    detail: 'uploadingDetail',
    buttons: ['keepUploading', 'closeAnyway'],
  },
} as const;

/** What closing the window would cost. */
export type Loss = keyof typeof CLOSING_QUESTIONS;

export async function confirmLoss(window: BrowserWindow, loss: Loss): Promise<boolean> {
  const { message, detail, buttons } = CLOSING_QUESTIONS[loss];
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: say(message),
    detail: say(detail),
    buttons: buttons.map((label) => say(label)),
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}

let showingFault = false;

/** One box at a time, so that a fault that repeats does not bury the window. Never rejects. */
export async function showFault(window: BrowserWindow | undefined, error: unknown): Promise<void> {
  console.error(error);
  if (showingFault) return;
  showingFault = true;
  const box = {
    type: 'error',
    message: say('fault', errorText(error)),
    detail: say('faultDetail'),
  } as const;
  // On macOS, a box with no window blocks this process.
  await (window ? dialog.showMessageBox(window, box) : dialog.showMessageBox(box)).catch(console.error);
  showingFault = false;
}
