import { fontFormatOf } from '@vfd-studio/design/fonts';
import { withoutExtension } from '../../../files/names.ts';
import { useDocumentStore } from '../../../stores/document.ts';
import { useFontImportStore } from './store.ts';

/** Opens the import dialog for a dropped font. False if the file is no font. */
export async function offerAsFont(name: string, bytes: Uint8Array): Promise<boolean> {
  if (!fontFormatOf(bytes)) return false;
  const doc = useDocumentStore();
  if (doc.isOpen || (await doc.create(withoutExtension(name)))) useFontImportStore().open(name, bytes);
  return true;
}
