import { extname } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import type { FileDialogs } from './services.ts';

const filters = [{ name: 'VFD Studio project', extensions: ['vfdproj'] }];
const openFilters = [{ name: 'VFD Studio project or job', extensions: ['vfdproj', 'vfdjob'] }];

/** A file is saved as the kind that its suggested name says. */
function saveFilters(suggestedPath: string): typeof filters {
  const extension = extname(suggestedPath).slice(1).toLowerCase();
  if (extension === '' || filters[0]?.extensions.includes(extension)) return filters;
  return [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }];
}

export function createNativeDialogs(currentWindow: () => BrowserWindow | undefined): FileDialogs {
  return {
    async chooseOpen() {
      const window = currentWindow();
      if (!window) return null;
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        filters: openFilters,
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

export function confirmDiscard(window: BrowserWindow): boolean {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: 'This project has unsaved changes.',
    detail: 'If you close it now, they are lost.',
    buttons: ['Keep editing', 'Discard changes'],
    defaultId: 0,
    cancelId: 0,
  });
  return choice === 1;
}

export function confirmStopUpload(window: BrowserWindow): boolean {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: 'An upload is under way.',
    detail:
      'If you close now, the display must be flashed again. Unsaved changes are offered at the next start.',
    buttons: ['Keep uploading', 'Close anyway'],
    defaultId: 0,
    cancelId: 0,
  });
  return choice === 1;
}
