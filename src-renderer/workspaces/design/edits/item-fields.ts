import { settleItem } from '@vfd-studio/design/draw';
import { applyRecipe, onCanvas, putItemsIn, type Recipe } from '@vfd-studio/design/edit';
import type { Item } from '@vfd-studio/design/model';
import type { Message } from '@vfd-studio/protocol';
import { computed, type WritableComputedRef } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';
import { useDesignStore } from '../store.ts';

/**
 * Changes the item as the project has it, since a panel's copy lags behind a stroke. A locked one stays as it is.
 * `prepare` adds what the change needs to the project, in the same undo step.
 */
export function changeItem<Own extends Item>(
  label: Message,
  { id }: Own,
  changes: Partial<Own> | Item,
  mergeKey?: string,
  prepare?: Recipe,
): void {
  const work = useProjectStore();
  const item = work.canvas.items.find((one) => one.id === id);
  if (!item || item.locked) return;
  // A typed size keeps to the grid as a dragged one does.
  const onGrid = ('width' in changes || 'height' in changes) && useDesignStore().gridKeepers([item])(item);
  const project = prepare ? applyRecipe(work.project, prepare) : work.project;
  const settled = settleItem(project, { ...item, ...changes } as Item, onGrid);
  const put = onCanvas(work.canvas.id, (canvas) => putItemsIn(canvas, [settled]));
  const recipe: Recipe = (draft) => {
    prepare?.(draft);
    put(draft);
  };
  work.edit(label, recipe, mergeKey);
}

/** Makes a `v-model` of any property of a panel's item. `label` names the undo step, and a run of typing is one. */
export function fieldsOf<Own extends Item>(item: () => Own) {
  return <Key extends keyof Own>(key: Key, label: Message): WritableComputedRef<Own[Key]> =>
    computed({
      get: () => item()[key],
      set(value) {
        const changes: Partial<Own> = {};
        changes[key] = value;
        changeItem(label, item(), changes, key === 'text' ? `text ${item().id}` : undefined);
      },
    });
}
