<script setup lang="ts">
import { pencilTool, TOOLS, type Tool } from '@vfd-studio/design/edit';
import { DARK, LIT, MAX_BRUSH_SIZE } from '@vfd-studio/design/raster';
import { computed, watchEffect } from 'vue';
import { ActionButton } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiNumberField } from '../ui/index.ts';
import InkMenu from './InkMenu.vue';
import { useToolActions } from './tool-actions.ts';
import { useToolStore } from './tool-store.ts';

const MAX_RADIUS = 32;

const { tools = TOOLS, levels = undefined } = defineProps<{
  /** Read once. It includes the pencil. */
  tools?: readonly Tool[];
  /** How many levels a dot has, if not as many as on the module. */
  levels?: number;
}>();
const work = useProjectStore();
const store = useToolStore();
const inks = computed(() => ((levels ?? work.spec.levels) > 2 ? [DARK, 1, 2, 3, LIT] : [DARK, LIT]));
const offers = (setting: string): boolean => store.tool.settings.some((name) => name === setting);
const switches = computed(() => Object.keys(store.switches).filter(offers));

useToolActions(tools, () => inks.value);
watchEffect(() => {
  if (!tools.includes(store.tool)) store.tool = pencilTool;
  // As a module with two levels shows a grey.
  if (!inks.value.includes(store.ink)) store.ink = store.ink >= LIT / 2 ? LIT : DARK;
});
</script>

<template>
  <div class="tool-bar" role="group" :aria-label="t`Tools`">
    <ActionButton v-for="tool in tools" :id="`tool.${tool.id}`" :key="tool.id" />
    <div v-if="store.tool.settings.length > 0" class="settings">
      <InkMenu :levels="inks" />
      <div v-if="offers('size')" class="size">
        <UiNumberField
          v-model="store.size"
          :label="t`Brush size`"
          :prefix="t`Size`"
          :min="1"
          :max="MAX_BRUSH_SIZE"
        />
      </div>
      <div v-if="offers('radius')" class="radius">
        <UiNumberField
          v-model="store.radius"
          :label="t`Corner radius`"
          :prefix="t`Radius`"
          :min="1"
          :max="MAX_RADIUS"
        />
      </div>
      <ActionButton v-for="name in switches" :id="`brush.${name}`" :key="name" />
    </div>
    <div v-if="store.tool.kind === 'paint'" class="mirrors">
      <ActionButton id="brush.mirrorX" />
      <ActionButton id="brush.mirrorY" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.tool-bar,
.settings,
.mirrors {
  display: flex;
  flex: none;
  align-items: center;
}
.tool-bar {
  padding: 0 var(--space-2);
  overflow: auto hidden;
  border-bottom: 1px solid var(--color-border);
  background: var(--color-panel);
  scrollbar-width: thin;
}
.settings {
  gap: var(--space-1);
  margin-left: var(--space-2);
  padding-left: var(--space-2);
  border-left: 1px solid var(--color-border);
}
.mirrors {
  margin-left: auto;
}
.size {
  width: 66px;
}
.radius {
  width: 80px;
}
</style>
