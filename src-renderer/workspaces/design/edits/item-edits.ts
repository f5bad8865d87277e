import { freeNames, insertItems, mergeDown, pasteItems, type CopiedItems } from '@vfd-studio/design/edit';
import { isPerFrame, setPerFrame, type Item } from '@vfd-studio/design/model';
import { listOf, msg, type Message } from '@vfd-studio/protocol';
import { useProjectStore } from '../../../stores/project.ts';
import { inform } from '../../../ui/notices.ts';
import { holdSame } from '../../../ui/steady.ts';
import { useDesignStore } from '../store.ts';
import type { Row } from './item-store.ts';

/** An edit that leaves the list as it was makes no undo step. */
export function setItems(label: Message, items: Item[]): void {
  const work = useProjectStore();
  if (!holdSame(items, work.canvas.items)) work.editCanvas(label, (draft) => void (draft.items = items));
}

function changeEach(
  label: Message,
  chosen: readonly Item[],
  changes: Partial<Pick<Item, 'name' | 'group' | 'visible' | 'locked'>>,
): void {
  const ids = new Set(chosen.map(({ id }) => id));
  const { items } = useProjectStore().canvas;
  setItems(
    label,
    items.map((item) => (ids.has(item.id) ? { ...item, ...changes } : item)),
  );
}

export const anyVisible = (items: readonly Item[]): boolean => items.some(({ visible }) => visible);
export const allLocked = (items: readonly Item[]): boolean =>
  items.length > 0 && items.every(({ locked }) => locked);

export function toggleVisible(items: readonly Item[]): void {
  changeEach(anyVisible(items) ? msg`Hide` : msg`Show`, items, { visible: !anyVisible(items) });
}

export function toggleLocked(items: readonly Item[]): void {
  changeEach(allLocked(items) ? msg`Unlock` : msg`Lock`, items, { locked: !allLocked(items) });
}

/** A name that is taken gets a number. */
export function renameRow({ item, members }: Row, wanted: string): void {
  const key = item ? 'name' : 'group';
  const own = new Set(members.map(({ id }) => id));
  const others = useProjectStore().canvas.items.filter(({ id }) => !own.has(id));
  const name = freeNames(others.map((other) => other[key]))(wanted);
  changeEach(msg`Rename`, members, { [key]: name });
  if (name !== wanted) inform(msg`The name "${wanted}" is taken, so this one is "${name}".`);
}

/** In front of what is selected. */
export function addToList(label: Message, item: Item): void {
  const work = useProjectStore();
  setItems(label, insertItems(work.canvas.items, [item], work.items.at(-1)?.id));
  work.selectItems([item]);
}

export function insertCopies(label: Message, copied: CopiedItems): void {
  const work = useProjectStore();
  const { gridKeepers } = useDesignStore();
  const { project, pasted } = pasteItems(
    work.project,
    work.canvas,
    copied,
    work.items.at(-1)?.id,
    gridKeepers,
  );
  work.edit(label, (draft) => void Object.assign(draft, project));
  work.selectItems(pasted);
}

/** Locked items stay, and the user is told. */
export function removeSelected(label: Message): void {
  const work = useProjectStore();
  const gone = new Set(work.items.filter(({ locked }) => !locked));
  const kept = work.items.find(({ locked }) => locked);
  setItems(
    label,
    work.canvas.items.filter((item) => !gone.has(item)),
  );
  if (kept) inform(msg`"${kept.name}" is locked, so it stays.`);
}

/** The selected drawings that can change between one cel and a cel for each frame. */
export function animatable(): Item[] {
  const { items, canvas } = useProjectStore();
  return items.filter(({ kind, locked }) => kind === 'drawing' && !locked && canvas.frames.length > 1);
}

export function setDrawnPerFrame(perFrame: boolean): void {
  const { canvas, frameIndex } = useProjectStore();
  const drawings = animatable().filter((item) => isPerFrame(item) !== perFrame);
  const { items } = drawings.reduce(
    (result, { id }) => setPerFrame(result, id, perFrame, frameIndex),
    canvas,
  );
  setItems(perFrame ? msg`Draw per frame` : msg`Share between frames`, items);
  if (perFrame || drawings.length === 0) return;
  const names = listOf(drawings.map(({ name }) => name));
  inform(
    msg`Every frame now shows "${names}" as frame ${frameIndex + 1} has it.`,
    msg`Undo brings the others back.`,
  );
}

export function itemBelow(): Item | undefined {
  const { item, canvas } = useProjectStore();
  return item && canvas.items[canvas.items.indexOf(item) - 1];
}

export function mergeSelected(): void {
  const { project, canvas, item, selectItems } = useProjectStore();
  const lower = itemBelow();
  if (!item || !lower) return;
  setItems(msg`Merge down`, mergeDown(project, canvas, item.id).items);
  selectItems([lower]);
  const changed = [item, lower].find(({ kind }) => kind !== 'drawing');
  if (changed) inform(msg`"${changed.name}" is now part of a drawing. Undo brings it back.`);
}
