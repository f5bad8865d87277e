import {
  convertedNote,
  cropCanvas,
  discardDots,
  drawingToPaint,
  floatOver,
  itemPatch,
  moveFloating,
  settleDots,
  takesPaint,
  transformFloating,
  wholeItem,
  whyUnchangeable,
  type DotSelection,
  type Floating,
  type Patch,
  type Transform,
} from '@vfd-studio/design/edit';
import { kindOf, type Item } from '@vfd-studio/design/model';
import type { Point } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import { useProjectStore } from '../../../stores/project.ts';
import { inform, showError } from '../../../ui/notices.ts';
import { useSelectionStore } from './store.ts';

/** The item that the dot tools work on: the selected one if it can be a drawing, or with none selected the top drawing. */
export function dottedItem(): Item | undefined {
  const { item, items, canvas } = useProjectStore();
  if (items.length === 0) return canvas.items.findLast(takesPaint);
  return item && kindOf(item).fitsInPicture ? item : undefined;
}

/** That item if its dots may change. Otherwise the user is told why not. */
export function changeableItem(): Item | undefined {
  const item = dottedItem();
  const refusal = whyUnchangeable(item);
  if (refusal) inform(refusal);
  return refusal ? undefined : item;
}

export function noteIfConverted(before: Item): void {
  if (before.kind !== 'drawing') inform(convertedNote(before));
}

function settle(
  label: Message,
  before: Item,
  floating: Floating,
  staysSelected: boolean,
  mergeKey?: string,
): void {
  const [work, selected] = [useProjectStore(), useSelectionStore()];
  const { frameIndex } = work;
  const item = settleDots(before, frameIndex, floating);
  selected.set(selected.state);
  work.putItems(label, [item], mergeKey);
  work.selectItems([item]);
  selected.set(
    staysSelected ? { selection: floating.selection, afloat: { floating, item, frameIndex } } : {},
  );
  noteIfConverted(before);
}

/** The selection, or else what such a transform takes of the item. */
export function areaFor(kind: Transform['kind'], item: Item): DotSelection {
  const { frameIndex, project, canvas } = useProjectStore();
  return useSelectionStore().selection ?? wholeItem(kind, itemPatch(project, item, frameIndex), canvas);
}

export function transform(label: Message, how: Transform): void {
  const selected = useSelectionStore();
  const item = changeableItem();
  if (!item) return;
  const floating = transformFloating(selected.lift(item, areaFor(how.kind, item)), how);
  settle(label, item, floating, selected.selection !== undefined);
}

function changeSelected(label: Message, change: (floating: Floating) => Floating, mergeKey?: string): void {
  const { selection, lift } = useSelectionStore();
  const item = selection && changeableItem();
  if (selection && item) settle(label, item, change(lift(item, selection)), true, mergeKey);
}

/** A run of nudges is one undo step. */
export function nudgeSelected(by: Point): void {
  try {
    changeSelected(msg`Move dots`, (floating) => moveFloating(floating, by), 'nudge dots');
  } catch (error) {
    showError(error);
  }
}

export function deleteSelected(label: Message): void {
  changeSelected(label, discardDots);
  const selected = useSelectionStore();
  selected.set({ selection: selected.selection });
}

/** With nothing selected, all of the item's dots. */
export function selectedDots(): Patch | undefined {
  const item = dottedItem();
  return item && useSelectionStore().lift(item, areaFor('scale', item)).dots;
}

/** They go where the pencil would paint. */
export function pasteDots(dots: Patch): void {
  const { canvas, frameIndex, project } = useProjectStore();
  const item = drawingToPaint(canvas, useProjectStore().items, 1);
  settle(msg`Paste`, item, floatOver(itemPatch(project, item, frameIndex), dots, canvas), true);
}

export function cropToSelection(): void {
  const [work, selected] = [useProjectStore(), useSelectionStore()];
  const { selection, state } = selected;
  if (!selection) return;
  selected.set(state);
  work.editCanvas(msg`Crop`, (draft) => cropCanvas(draft, selection, work.spec.glass.cell));
  selected.set({});
}
