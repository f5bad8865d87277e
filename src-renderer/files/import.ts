import { convertImage, createImageLayer, decodeUnicode } from '@vfd-studio/design';
import { studio } from '../host/studio.ts';
import { useDocumentStore } from '../stores/document.ts';
import { inform, reportError } from '../stores/notices.ts';
import { useProjectStore } from '../stores/project.ts';
import { hasProjectExtension, withoutExtension } from './names.ts';
import { readBytes } from './page-files.ts';
import { placePicture } from './place-picture.ts';

/** No picture format begins with a brace. */
function isMeantAsProject(name: string, bytes: Uint8Array): boolean {
  return hasProjectExtension(name) || /^\s*\{/.test(decodeUnicode(bytes) ?? '');
}

async function importPicture(fileName: string, bytes: Uint8Array): Promise<void> {
  const [doc, work] = [useDocumentStore(), useProjectStore()];
  const source = await studio.decodePicture(fileName, bytes);
  if (!doc.isOpen && !(await doc.create(withoutExtension(fileName)))) return;
  const { width, height } = work.scene;
  const { cels, frameDelays, notes } = convertImage(source, { width, height, levels: work.spec.levels });
  const layer = createImageLayer(withoutExtension(fileName), cels, work.scene);
  work.editScene('Import picture', (scene) => placePicture(scene, layer, frameDelays));
  work.selectLayer(layer.id);
  if (notes.length > 0) inform(`Imported ${fileName}`, notes.join(' '));
}

/** Opens projects and adds pictures as layers. A file that is refused changes nothing and does not stop the rest. */
export async function importFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      const bytes = await readBytes(file);
      if (!isMeantAsProject(file.name, bytes)) await importPicture(file.name, bytes);
      else await useDocumentStore().show(await studio.readProject(file.name, bytes));
    } catch (error) {
      reportError(error);
    }
  }
}
