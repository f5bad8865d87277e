import { extname } from 'node:path';
import { msg } from '@vfd-studio/protocol';
import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import type { FileDialogs } from '../services/services.ts';
import { errorText } from '../system/disk-errors.ts';
import { say } from '../system/native-language.ts';

/** A file is saved as the kind that its suggested name says. */
function saveFilters(suggestedPath: string): FileFilter[] {
  const extension = extname(suggestedPath).slice(1).toLowerCase();
  if (extension === '' || extension === 'vfdproj')
    return [{ name: say(msg`VFD Studio project`), extensions: ['vfdproj'] }];
  return [{ name: say(msg`{0} file`, extension.toUpperCase()), extensions: [extension] }];
}

export function createNativeDialogs(currentWindow: () => BrowserWindow | undefined): FileDialogs {
  return {
    async chooseOpen() {
      const window = currentWindow();
      if (!window) return null;
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        filters: [{ name: say(msg`VFD Studio project or job`), extensions: ['vfdproj', 'vfdjob'] }],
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
    message: msg`There are unsaved changes.`,
    detail: msg`If you close now, they are lost.`,
    buttons: [msg`Keep editing`, msg`Discard changes`],
  },
  upload: {
    message: msg`An upload is under way.`,
    detail: msg`If you close now, the display must be flashed again. Unsaved changes are offered at the next start.`,
    buttons: [msg`Keep uploading`, msg`Close anyway`],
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
    message: say(msg`VFD Studio met an unexpected error: {0}`, errorText(error)),
    detail: say(msg`Save your work and try again. If it happens again, report this as a fault.`),
  } as const;
  // On macOS, a box with no window blocks this process.
  await (window ? dialog.showMessageBox(window, box) : dialog.showMessageBox(box)).catch(console.error);
  showingFault = false;
}
