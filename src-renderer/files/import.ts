import {
  chooseIconSize,
  convertFrame,
  frameDelaysOf,
  looksLikeCArray,
  looksLikePiskel,
  originalOf,
} from '@vfd-studio/design/edit';
import { centredDrawing, decodeText, PROJECT_FORMAT, type DrawingItem } from '@vfd-studio/design/model';
import { isJobFile } from '@vfd-studio/design/output';
import type { Rows, Size } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { createEventHook } from '@vueuse/core';
import { effectScope, nextTick } from 'vue';
import { useJobStore } from '../flash/job-store.ts';
import { useFlashViewStore } from '../flash/view.ts';
import { hasProjectExtension, withoutExtension } from '../host/file-names.ts';
import { readBytes } from '../host/page-files.ts';
import { studio } from '../host/studio.ts';
import { paragraph, t } from '../language/index.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';
import { inform, showError } from '../ui/notices.ts';
import type { DropTarget } from './drop-target.ts';
import { offerAsFont } from './font-import.ts';
import { importPrompt } from './import/prompt.ts';
import { createImportSession, type ImportSession, type Incoming } from './import/session.ts';
import { placePicture } from './place-picture.ts';

export const PICTURE_FILES =
  'image/*,.pbm,.pgm,.ppm,.apng,.ico,.cur,.piskel,.ase,.aseprite,.xbm,.h,.c,.cpp,.ino';

/** Enough to tell what a file is. */
const HEAD_BYTES = 16_384;
/** A longer C source is read by the host and not shown: a text field takes seconds to lay out a megabyte. */
const LONGEST_EDITED_SOURCE = 64 * 1024;
/** The window gets a turn this often while a long animation is converted. */
const BUSY_MS = 30;

/** A character a byte, without the zeros of UTF-16. */
const headOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, HEAD_BYTES).filter(Boolean));

/** Of the picture formats, only Piskel's begins with a brace. */
function isMeantAsProject(name: string, bytes: Uint8Array): boolean {
  if (looksLikePiskel(headOf(bytes))) return false;
  return hasProjectExtension(name) || /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{/.test(headOf(bytes));
}

/** Hex text may begin with a brace too, so here a project must name its format. */
const isPictureOrProject = (file: File, bytes: Uint8Array): boolean =>
  file.type.startsWith('image/') ||
  /\.ase(prite)?$/i.test(file.name) ||
  looksLikePiskel(headOf(bytes)) ||
  hasProjectExtension(file.name) ||
  headOf(bytes).includes(`"${PROJECT_FORMAT}"`);

/** Where an imported picture goes. It is fitted to `area`. */
export interface Destination {
  readonly area: Size;
  place(drawing: DrawingItem, frameDelays: readonly number[]): void;
}

/** An imported picture has been put on the open canvas, and is selected. */
export const pictureLanded = createEventHook<undefined>();

function openCanvas(): Destination {
  const work = useProjectStore();
  return {
    area: work.canvas,
    place(drawing, frameDelays) {
      work.editCanvas(msg`Import picture`, (canvas) => placePicture(canvas, drawing, frameDelays));
      work.selectItems([drawing]);
      void pictureLanded.trigger();
    },
  };
}

async function land(
  { name, source, options, corner, notes, array }: ImportSession,
  asked: boolean,
  into: Destination,
): Promise<void> {
  if (!source) return;
  const cels: Rows[] = [];
  for (let since = performance.now(); cels.length < source.frames.length;) {
    cels.push(convertFrame(source, cels.length, options));
    if (performance.now() - since < BUSY_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    since = performance.now();
  }
  const original = originalOf(source, options, cels);
  const drawing = {
    ...centredDrawing(array?.chosen?.name ?? withoutExtension(name), cels, into.area),
    ...corner,
    ...(original && { original }),
  };
  into.place(drawing, frameDelaysOf(source));
  const said = asked ? [] : [...notes];
  if (!original)
    said.push(
      msg`It is too long to keep its original, so it cannot be dithered again, and resizing scales its dots. Import it again to change either.`,
    );
  if (said.length > 0) inform(msg`Imported ${name}`, paragraph(said));
}

async function importPicture(
  incoming: Incoming,
  alwaysAsk: boolean,
  destination?: Destination,
): Promise<void> {
  const [doc, work] = [useDocumentStore(), useProjectStore()];
  if (!doc.isOpen && !(await doc.create(withoutExtension(incoming.name)))) return;
  const into = destination ?? openCanvas();
  const scope = effectScope(true);
  try {
    const sized =
      'image' in incoming ? { ...incoming, image: chooseIconSize(incoming.image, into.area) } : incoming;
    const session = scope.run(() => createImportSession(sized, work.spec, into.area));
    if (!session) return;
    const asking = alwaysAsk || !session.isSettled();
    if (!asking || (await importPrompt.ask(session))) await land(session, asking, into);
  } finally {
    // The dialog closes before the next one opens.
    await nextTick();
    scope.stop();
  }
}

let queue = Promise.resolve();

/** Pictures wait their turn, so one dropped on an open dialog does not dismiss it. */
function inTurn(incoming: Incoming, alwaysAsk: boolean, destination?: Destination): Promise<void> {
  queue = queue.then(() => importPicture(incoming, alwaysAsk, destination)).catch(showError);
  return queue;
}

async function readSource(name: string, bytes: Uint8Array): Promise<Incoming> {
  return bytes.length > LONGEST_EDITED_SOURCE
    ? { name, arrays: await studio.readCArrays(name, bytes) }
    : { name, text: decodeText(bytes) };
}

async function readPicture(name: string, bytes: Uint8Array): Promise<Incoming> {
  return looksLikeCArray(headOf(bytes))
    ? readSource(name, bytes)
    : { name, image: await studio.decodePicture(name, bytes) };
}

export async function importInto(destination: Destination, file: File): Promise<void> {
  await inTurn(await readPicture(file.name, await readBytes(file)), false, destination);
}

export async function importArrayText(text: string): Promise<void> {
  const incoming = await readSource(t`C array`, new TextEncoder().encode(text)).catch(showError);
  if (incoming) await inTurn(incoming, false);
}

/**
 * Opens projects and jobs and adds pictures as drawings, asking only where there is something to decide. A file that is
 * refused changes nothing and does not stop the rest.
 */
export async function importFiles(
  files: readonly File[],
  { alwaysAsk = false, target }: { alwaysAsk?: boolean; target?: DropTarget } = {},
): Promise<void> {
  for (const file of files) {
    try {
      const bytes = await readBytes(file);
      // The Flash view takes only jobs and tables, and judges whatever is dropped there.
      if (useFlashViewStore().isOpen || isJobFile(bytes, file.name)) {
        await useJobStore().receive(file.name, bytes);
        continue;
      }
      if (await offerAsFont(file.name, bytes)) continue;
      if (target && !isPictureOrProject(file, bytes)) await target.open(file);
      else if (!isMeantAsProject(file.name, bytes))
        await inTurn(await readPicture(file.name, bytes), alwaysAsk);
      else await useDocumentStore().show(await studio.readProject(file.name, bytes));
    } catch (error) {
      showError(error);
    }
  }
}
