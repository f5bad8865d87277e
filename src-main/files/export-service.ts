import { basename, dirname, join } from 'node:path';
import type { ExportCalls } from '@vfd-studio/api';
import { VfdError } from '@vfd-studio/protocol';
import { z } from 'zod';
import { writeAtomically } from './disk.ts';
import type { FileDialogs } from './file-service.ts';

export const exportArguments = {
  saveExport: z.tuple([
    z.string().min(1).max(255),
    z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes'),
  ]),
} satisfies { [Call in keyof ExportCalls]: z.ZodType<Parameters<ExportCalls[Call]>> };

/** The dialog opens in `firstFolder`, and after that where the last export went. */
export function createExportService(
  firstFolder: string,
  dialogs?: Pick<FileDialogs, 'chooseSave'>,
): ExportCalls {
  let folder = firstFolder;
  return {
    async saveExport(fileName, bytes) {
      if (!dialogs)
        throw new VfdError('input', 'This host has no file dialog.', 'Download the file instead.');
      const path = await dialogs.chooseSave(join(folder, basename(fileName)));
      if (path === null) return null;
      await writeAtomically(path, bytes);
      folder = dirname(path);
      return basename(path);
    },
  };
}
