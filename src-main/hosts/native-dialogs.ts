import { extname } from 'node:path';
import { type BrowserWindow, dialog, type FileFilter } from 'electron';
import { say } from './native-language.ts';
import type { FileDialogs } from './services.ts';

/** A file is saved as the kind that its suggested name says. */
function saveFilters(suggestedPath: string): FileFilter[] {
  const extension = extname(suggestedPath).slice(1).toLowerCase();
  if (extension === '' || extension === 'vfdproj')
    return [{ name: say('VFD Studio project'), extensions: ['vfdproj'] }];
  return [{ name: say('{0} file', extension.toUpperCase()), extensions: [extension] }];
}

export function createNativeDialogs(currentWindow: () => BrowserWindow | undefined): FileDialogs {
  return {
    async chooseOpen() {
      const window = currentWindow();
      if (!window) return null;
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        filters: [{ name: say('VFD Studio project or job'), extensions: ['vfdproj', 'vfdjob'] }],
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
    message: say('There are unsaved changes.'),
    detail: say('If you close now, they are lost.'),
    buttons: [say('Keep editing'), say('Discard changes')],
    defaultId: 0,
    cancelId: 0,
  });
  return choice === 1;
}

export function confirmStopUpload(window: BrowserWindow): boolean {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: say('An upload is under way.'),
    detail: say(
      'If you close now, the display must be flashed again. Unsaved changes are offered at the next start.',
    ),
    buttons: [say('Keep uploading'), say('Close anyway')],
    defaultId: 0,
    cancelId: 0,
  });
  return choice === 1;
}
