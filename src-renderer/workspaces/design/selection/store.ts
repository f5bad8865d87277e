import { layerPatch, liftDots, type DotSelection, type Floating } from '@vfd-studio/design/edit';
import type { Layer, Scene } from '@vfd-studio/design/model';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';

export interface Selected {
  readonly selection?: DotSelection;
  /** The project always holds these dots settled. They float on for as long as `layer` is not changed otherwise. */
  readonly afloat?: { readonly floating: Floating; readonly layer: Layer; readonly frameIndex: number };
}

/** The selected dots. They are no part of the project, but they follow it through undo and redo. */
export const useSelectionStore = defineStore('selection', () => {
  const work = useProjectStore();
  const state = shallowRef<Selected>({});
  const dialog = ref<'scale' | 'canvas'>();
  const remembered = new WeakMap<Scene, Selected>();
  const selection = computed(() => state.value.selection);

  function set(selected: Selected): void {
    state.value = selected;
    remembered.set(work.scene, selected);
  }

  /** The dots that float already, or else those of `layer` under `area`. */
  function lift(layer: Layer, area: DotSelection): Floating {
    const { afloat } = state.value;
    if (afloat?.layer === layer && afloat.frameIndex === work.frameIndex) return afloat.floating;
    return liftDots(layerPatch(layer, work.frameIndex, work.project.fonts), area);
  }

  watch(
    () => work.scene,
    (now, before) => {
      const sameCanvas = now.id === before.id && now.width === before.width && now.height === before.height;
      state.value = remembered.get(now) ?? (sameCanvas ? state.value : {});
    },
    { flush: 'sync' },
  );

  return { state, selection, dialog, set, lift };
});
