import { dotsFromHtml, dotsToHtml, TOOLS, type Patch } from '@vfd-studio/design/edit';
import { rasterToPicture } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import { isInPopup, isTextField } from '../../actions/keyboard.ts';
import { importFiles } from '../../files/import.ts';
import { inform, showError } from '../../ui/notices.ts';
import { formatShortcut, matchesShortcut } from '../../ui/shortcuts.ts';
import { useToolStore } from '../tool-store.ts';
import type { Selectable } from './selectable.ts';

/** For the menu's Paste, in a host that lets only the keyboard read the clipboard. */
let lastCopied: Patch | undefined;

export function belongsToField({ target }: Event): boolean {
  return isTextField(target) || isInPopup(target);
}

/** White on black, a pixel a dot. */
function toCanvas(dots: Patch): HTMLCanvasElement {
  const { width, height } = dots;
  const image = new ImageData(width, height);
  rasterToPicture(dots, 5).dots.forEach((grey, i) => image.data.set([grey, grey, grey, 255], 4 * i));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

/** Adds a PNG to the clipboard, which a copy event cannot carry. Where the host refuses, the event's HTML stays on the clipboard. */
async function offerPng(canvas: HTMLCanvasElement, html: string): Promise<void> {
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  const page = new Blob([html], { type: 'text/html' });
  if (png) await navigator.clipboard.write([new ClipboardItem({ 'image/png': png, 'text/html': page })]);
}

function copy(from: Selectable, event: ClipboardEvent): void {
  if (belongsToField(event) || getSelection()?.toString()) return;
  const cuts = event.type === 'cut';
  const dots = cuts && !from.selection() ? undefined : from.copy();
  if (!dots) return;
  event.preventDefault();
  const canvas = toCanvas(dots);
  const html = dotsToHtml(dots, canvas.toDataURL());
  event.clipboardData?.setData('text/html', html);
  lastCopied = dots;
  offerPng(canvas, html).catch(() => undefined);
  if (cuts) from.remove(msg`Cut`);
}

/** With a selection tool in hand, the next drag moves what was pasted. */
function place(into: Selectable, dots: Patch): void {
  const tools = useToolStore();
  into.paste(dots);
  if (tools.tool.kind !== 'select') tools.tool = TOOLS.find(({ kind }) => kind === 'select') ?? tools.tool;
}

/** Other programs' pictures are left to the importer. */
function paste(into: Selectable, event: ClipboardEvent): void {
  if (belongsToField(event)) return;
  try {
    const dots = dotsFromHtml(event.clipboardData?.getData('text/html') ?? '');
    if (!dots) return;
    event.preventDefault();
    place(into, dots);
  } catch (error) {
    event.preventDefault();
    showError(error);
  }
}

export async function pasteFromMenu(into: Selectable): Promise<void> {
  const items = await navigator.clipboard.read().catch(() => undefined);
  const read = async (type: string): Promise<Blob | undefined> =>
    items?.find(({ types }) => types.includes(type))?.getType(type);
  const dots = items ? dotsFromHtml((await (await read('text/html'))?.text()) ?? '') : lastCopied;
  if (dots) return place(into, dots);
  const png = await read('image/png');
  if (png) await importFiles([new File([png], 'Pasted picture.png')]);
  else if (items) inform(msg`The clipboard holds no dots and no picture.`);
  else inform(msg`Press ${formatShortcut('Mod+V')} to paste from another program.`);
}

export function useClipboard(dots: Selectable): void {
  const first = { capture: true };
  useEventListener(window, ['copy', 'cut'], (event: ClipboardEvent) => copy(dots, event));
  useEventListener(window, 'paste', (event) => paste(dots, event), first);
  // The action registry would take these keys, and the browser would then send no clipboard event.
  useEventListener(
    window,
    'keydown',
    (event) => {
      if (['Mod+X', 'Mod+C', 'Mod+V'].some((keys) => matchesShortcut(keys, event))) event.stopPropagation();
    },
    first,
  );
}
