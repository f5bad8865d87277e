import { basename, dirname, join } from 'node:path';
import { inputError, type ExportCalls } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { writeAtomically } from '../system/disk.ts';
import type { FileDialogs } from './file-service.ts';

/** The dialog opens in `firstFolder`, and after that where the last export went. */
export function createExportService(
  firstFolder: string,
  dialogs?: Pick<FileDialogs, 'chooseSave'>,
): ExportCalls {
  let folder = firstFolder;
  return {
    async saveExport(fileName, contents) {
      if (!dialogs) throw inputError(msg`This host has no file dialog.`, msg`Download the file instead.`);
      const path = await dialogs.chooseSave(join(folder, basename(fileName)));
      if (path === null) return null;
      await writeAtomically(path, contents);
      folder = dirname(path);
      return basename(path);
    },
  };
}
