import { pencilTool, selectTool, type Tool, type ToolSettings } from '@vfd-studio/design/edit';
import { LIT, MAX_BRUSH_SIZE, SOLID, type Pattern } from '@vfd-studio/design/raster';
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowReactive, shallowRef, watch } from 'vue';
import { pictureLanded } from '../files/import.ts';
import { useProjectStore } from '../stores/project.ts';

export type ToolSwitch = 'pixelPerfect' | 'filled' | 'fillsAll' | 'mirrorX' | 'mirrorY';

/** The tool in hand and its settings. */
export const useToolStore = defineStore('tools', () => {
  const work = useProjectStore();
  const tool = shallowRef<Tool>(pencilTool);
  const sizes = reactive(new Map<string, number>());
  const ink = ref<number>(LIT);
  const patterns = shallowReactive(new Map<string, Pattern>());
  const radius = ref(3);
  const switches = reactive<Record<ToolSwitch, boolean>>({
    pixelPerfect: false,
    filled: false,
    fillsAll: false,
    mirrorX: false,
    mirrorY: false,
  });

  /** Each tool keeps its own pattern and size. */
  const pattern = computed({
    get: () => patterns.get(tool.value.id) ?? SOLID,
    set: (chosen) => patterns.set(tool.value.id, chosen),
  });
  const size = computed({
    get: () => sizes.get(tool.value.id) ?? 1,
    set: (dots) => sizes.set(tool.value.id, Math.min(Math.max(dots, 1), MAX_BRUSH_SIZE)),
  });

  function settingsOf({ id: toolId }: Tool): ToolSettings {
    return {
      ...switches,
      size: sizes.get(toolId) ?? 1,
      ink: ink.value,
      pattern: patterns.get(toolId) ?? SOLID,
      radius: radius.value,
    };
  }

  // A level that suited one project or module may be dark on the next, where the pencil would seem broken.
  const resetInk = (): void => void (ink.value = LIT);
  watch(() => work.spec, resetInk, { flush: 'sync' });
  work.$onAction(({ name, args }) => {
    if (name !== 'load') return;
    resetInk();
    // An empty canvas says "Draw here", which the eraser of the last project cannot.
    if (args[0].scenes.every(({ items }) => items.length === 0)) tool.value = pencilTool;
  });
  // The next drag is meant to move or resize it. A pencil would draw on it.
  pictureLanded.on(() => (tool.value = selectTool));

  return { tool, size, ink, pattern, radius, switches, settingsOf };
});
