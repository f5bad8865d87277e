import { itemPatch, liftDots, type DotSelection, type Floating } from '@vfd-studio/design/edit';
import type { Item, Canvas } from '@vfd-studio/design/model';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';

export interface Selected {
  readonly selection?: DotSelection;
  /** The project always holds these dots settled. They float on for as long as `item` is not changed otherwise. */
  readonly afloat?: { readonly floating: Floating; readonly item: Item; readonly frameIndex: number };
}

/** The selected dots. They are no part of the project, but they follow it through undo and redo. */
export const useSelectionStore = defineStore('selection', () => {
  const work = useProjectStore();
  const state = shallowRef<Selected>({});
  const dialog = ref<'scale' | 'canvas'>();
  const remembered = new WeakMap<Canvas, Selected>();
  const selection = computed(() => state.value.selection);

  function set(selected: Selected): void {
    state.value = selected;
    remembered.set(work.canvas, selected);
  }

  /** The dots that float already, or else those of `item` under `area`. */
  function lift(item: Item, area: DotSelection): Floating {
    const { afloat } = state.value;
    if (afloat?.item === item && afloat.frameIndex === work.frameIndex) return afloat.floating;
    return liftDots(itemPatch(work.project, item, work.frameIndex), area);
  }

  watch(
    () => work.canvas,
    (now, before) => {
      const sameCanvas = now.id === before.id && now.width === before.width && now.height === before.height;
      state.value = remembered.get(now) ?? (sameCanvas ? state.value : {});
    },
    { flush: 'sync' },
  );

  return { state, selection, dialog, set, lift };
});
