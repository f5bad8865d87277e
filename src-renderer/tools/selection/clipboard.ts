import {
  dotsFromHtml,
  dotsToHtml,
  itemsFromHtml,
  TOOLS,
  withItemsInHtml,
  type CopiedItems,
  type Patch,
} from '@vfd-studio/design/edit';
import { rasterToPicture } from '@vfd-studio/design/raster';
import { msg, type Message } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import { onScopeDispose, shallowRef } from 'vue';
import { isInPopup, isTextField } from '../../actions/keyboard.ts';
import { importFiles } from '../../files/import.ts';
import { inform, showError } from '../../ui/notices.ts';
import { formatShortcut, matchesShortcut } from '../../ui/shortcuts.ts';
import { useToolStore } from '../tool-store.ts';
import type { Selectable } from './selectable.ts';

/** The items of a canvas, which the clipboard carries while no dots are selected. */
interface ItemClipboard {
  canCopy(): boolean;
  canCut(): boolean;
  /** The selected items, and what they look like. */
  copy(): { items: CopiedItems; dots: Patch };
  /** `label` names the undo step. */
  remove(label: Message): void;
  paste(items: CopiedItems): void;
}

/** Absent in the glyph editor, which takes copied items as dots. */
export const offeredItems = shallowRef<ItemClipboard>();

/** For as long as the calling component lives. */
export function useItemClipboard(items: ItemClipboard): void {
  offeredItems.value = items;
  onScopeDispose(() => {
    if (offeredItems.value === items) offeredItems.value = undefined;
  });
}

/** The HTML of the last copy, for the menu's Paste in a host that lets only the keyboard read the clipboard. */
let lastCopied = '';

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
  const source = !from.selection() && offeredItems.value?.canCopy() ? offeredItems.value : undefined;
  if (cuts && !from.selection() && !source?.canCut()) return;
  const copied = source?.copy();
  const dots = copied?.dots ?? from.copy();
  if (!dots) return;
  event.preventDefault();
  const canvas = toCanvas(dots);
  const picture = dotsToHtml(dots, canvas.toDataURL());
  lastCopied = copied ? withItemsInHtml(picture, copied.items) : picture;
  event.clipboardData?.setData('text/html', lastCopied);
  offerPng(canvas, lastCopied).catch(() => undefined);
  if (cuts) (source ?? from).remove(msg`Cut`);
}

/** False if the HTML is another program's. */
function place(into: Selectable, html: string): boolean {
  const items = offeredItems.value && itemsFromHtml(html);
  if (items) {
    offeredItems.value?.paste(items);
    into.select(undefined);
    return true;
  }
  const dots = dotsFromHtml(html);
  if (!dots) return false;
  into.paste(dots);
  // With a selection tool in hand, the next drag moves what was pasted.
  const tools = useToolStore();
  if (tools.tool.kind !== 'select') tools.tool = TOOLS.find(({ kind }) => kind === 'select') ?? tools.tool;
  return true;
}

/** Other programs' pictures are left to the importer. */
function paste(into: Selectable, event: ClipboardEvent): void {
  if (belongsToField(event)) return;
  try {
    if (place(into, event.clipboardData?.getData('text/html') ?? '')) event.preventDefault();
  } catch (error) {
    event.preventDefault();
    showError(error);
  }
}

export async function pasteFromMenu(into: Selectable): Promise<void> {
  // A native menu leaves the focus in a text field, which takes only text.
  if (isTextField(document.activeElement)) {
    const text = await navigator.clipboard.readText().catch(() => '');
    if (text) document.execCommand('insertText', false, text);
    return;
  }
  const entries = await navigator.clipboard.read().catch(() => undefined);
  const read = async (type: string): Promise<Blob | undefined> =>
    entries?.find(({ types }) => types.includes(type))?.getType(type);
  if (place(into, entries ? ((await (await read('text/html'))?.text()) ?? '') : lastCopied)) return;
  const png = await read('image/png');
  if (png) await importFiles([new File([png], 'Pasted picture.png')]);
  else if (entries) inform(msg`The clipboard holds no items, no dots and no picture.`);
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
