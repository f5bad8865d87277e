import { findCanvas } from '../model/find.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Canvas } from '../model/schema.ts';
import type { Recipe } from './history.ts';

/** A recipe that changes one scene or picture, if the project still has it. */
export const onCanvas =
  (canvasId: string, change: (draft: Canvas) => void): Recipe =>
  (draft) => {
    const found = findCanvas(draft, canvasId);
    if (found) change(found);
  };

/** Replaces the items of the same ids, and adds the others in front. */
export function putItemsIn(draft: Canvas, items: readonly Item[]): void {
  const places = new Map(draft.items.map(({ id }, at) => [id, at]));
  for (const item of items) draft.items[places.get(item.id) ?? draft.items.length] = item;
}
