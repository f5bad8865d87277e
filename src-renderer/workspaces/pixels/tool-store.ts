import {
  fontChoices,
  LIT,
  MAX_BRUSH_SIZE,
  pencilTool,
  type Tool,
  type ToolSettings,
} from '@vfd-studio/design';
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { useProjectStore } from '../../stores/project.ts';

/** The tool in hand and its settings. */
export const useToolStore = defineStore('tools', () => {
  const projects = useProjectStore();
  const tool = shallowRef<Tool>(pencilTool);
  const sizes = reactive(new Map<string, number>());
  const ink = ref<number>(LIT);
  const lastFont = ref<string>();
  /** Set to hand the keyboard to the selected layer's text field, which clears it. */
  const wantsTyping = ref(false);

  /** Each tool keeps its own. */
  const size = computed({
    get: () => sizes.get(tool.value.id) ?? 1,
    set: (dots) => sizes.set(tool.value.id, Math.min(Math.max(dots, 1), MAX_BRUSH_SIZE)),
  });

  const settings = computed((): ToolSettings => {
    const fonts = fontChoices(projects.project);
    const { cell } = projects.spec.glass;
    const font = fonts.find(({ id }) => id === lastFont.value) ?? fonts[0];
    return { size: size.value, ink: projects.spec.levels > 2 ? ink.value : LIT, font: font?.id ?? '', cell };
  });

  // A font that suited one module may not suit the next.
  watch(
    () => projects.spec,
    () => (lastFont.value = undefined),
  );

  return { tool, size, ink, lastFont, wantsTyping, settings };
});
