import {
  convertFrame,
  createImageLayer,
  decodeText,
  frameDelaysOf,
  looksLikeCArray,
  MAX_ARRAY_TEXT,
  type Rows,
} from '@vfd-studio/design';
import { effectScope, nextTick } from 'vue';
import { studio } from '../host/studio.ts';
import { useDocumentStore } from '../stores/document.ts';
import { inform, reportError } from '../stores/notices.ts';
import { useProjectStore } from '../stores/project.ts';
import { importPrompt } from './import/prompt.ts';
import { createImportSession, type ImportSession, type Incoming } from './import/session.ts';
import { offerAsFont } from '../workspaces/fonts/import/drop.ts';
import { hasProjectExtension, withoutExtension } from './names.ts';
import { readBytes } from './page-files.ts';
import { placePicture } from './place-picture.ts';

/** Enough to tell what a file is. */
const HEAD_BYTES = 16_384;
/** The window gets a turn this often while a long animation is converted. */
const BUSY_MS = 30;

/** A character a byte, without the zeros of UTF-16. */
const headOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, HEAD_BYTES).filter(Boolean));

/** No picture format begins with a brace. */
function isMeantAsProject(name: string, bytes: Uint8Array): boolean {
  return hasProjectExtension(name) || /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{/.test(headOf(bytes));
}

async function land(
  { name, source, options, corner, notes, array }: ImportSession,
  asked: boolean,
): Promise<void> {
  if (!source) return;
  const work = useProjectStore();
  const cels: Rows[] = [];
  for (let since = performance.now(); cels.length < source.frames.length;) {
    cels.push(convertFrame(source, cels.length, options));
    if (performance.now() - since < BUSY_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    since = performance.now();
  }
  const layer = {
    ...createImageLayer(array?.chosen?.name ?? withoutExtension(name), cels, work.scene),
    ...corner,
  };
  work.editScene('Import picture', (scene) => placePicture(scene, layer, frameDelaysOf(source)));
  work.selectLayer(layer.id);
  if (!asked && notes.length > 0) inform(`Imported ${name}`, notes.join(' '));
}

async function importPicture(incoming: Incoming, alwaysAsk: boolean): Promise<void> {
  const [doc, work] = [useDocumentStore(), useProjectStore()];
  if (!doc.isOpen && !(await doc.create(withoutExtension(incoming.name)))) return;
  const scope = effectScope(true);
  try {
    const session = scope.run(() => createImportSession(incoming, work.spec, work.scene));
    if (!session) return;
    const asking = alwaysAsk || !session.isSettled();
    if (!asking || (await importPrompt.ask(session))) await land(session, asking);
  } finally {
    // The dialog closes before the next one opens.
    await nextTick();
    scope.stop();
  }
}

let queue = Promise.resolve();

/** Pictures wait their turn, so one dropped on an open dialog does not dismiss it. */
function inTurn(incoming: Incoming, alwaysAsk: boolean): Promise<void> {
  queue = queue.then(() => importPicture(incoming, alwaysAsk)).catch(reportError);
  return queue;
}

async function readPicture(name: string, bytes: Uint8Array): Promise<Incoming> {
  const isSource = bytes.length <= MAX_ARRAY_TEXT && looksLikeCArray(headOf(bytes));
  return isSource
    ? { name, text: decodeText(bytes) }
    : { name, image: await studio.decodePicture(name, bytes) };
}

export function importArrayText(text: string): Promise<void> {
  return inTurn({ name: 'C array', text }, false);
}

/**
 * Opens projects and adds pictures as layers, asking only where there is something to decide. A file that is
 * refused changes nothing and does not stop the rest.
 */
export async function importFiles(files: readonly File[], { alwaysAsk = false } = {}): Promise<void> {
  for (const file of files) {
    try {
      const bytes = await readBytes(file);
      if (await offerAsFont(file.name, bytes)) continue;
      if (!isMeantAsProject(file.name, bytes)) await inTurn(await readPicture(file.name, bytes), alwaysAsk);
      else await useDocumentStore().show(await studio.readProject(file.name, bytes));
    } catch (error) {
      reportError(error);
    }
  }
}
