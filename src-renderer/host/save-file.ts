import { msg } from '@vfd-studio/protocol';
import { inform } from '../ui/notices.ts';
import { download } from './page-files.ts';
import { useHostStore } from './store.ts';
import { studio } from './studio.ts';

/** Through the native dialog, or as a download. False if the user cancelled. */
export async function saveFile(fileName: string, bytes: Uint8Array): Promise<boolean> {
  if (!useHostStore().native) {
    download(fileName, bytes.slice());
    return true;
  }
  const saved = await studio.saveExport(fileName, bytes);
  if (saved !== null) inform(msg`Saved ${saved}`);
  return saved !== null;
}
