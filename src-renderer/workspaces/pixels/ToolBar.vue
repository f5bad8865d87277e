<script setup lang="ts">
import { MAX_BRUSH_SIZE, TOOLS, type Tool } from '@vfd-studio/design';
import { computed } from 'vue';
import { ActionButton, useActions, type Action } from '../../actions/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiNumberField, UiSegmented, UiSlider } from '../../ui/index.ts';
import { lookOf } from './tool-looks.ts';
import { useToolStore } from './tool-store.ts';

const INKS = ['¼', '½', '¾', 'Lit'].map((label, index) => ({ value: index + 1, label }));

const projects = useProjectStore();
const tools = useToolStore();
const hasSize = computed(() => tools.tool.settings.includes('size'));
const hasInk = computed(() => tools.tool.settings.includes('ink') && projects.spec.levels > 2);

function choosing(tool: Tool): Action {
  return {
    id: `tool.${tool.id}`,
    label: tool.label,
    menu: 'Tools',
    group: 'tools',
    icon: lookOf(tool).icon,
    shortcut: tool.shortcut,
    checked: () => tools.tool === tool,
    run: () => (tools.tool = tool),
  };
}

const brush = { menu: 'Tools', group: 'brush', enabled: hasSize } as const;
useActions([
  ...TOOLS.map(choosing),
  { ...brush, id: 'brush.larger', label: 'Larger brush', shortcut: ']', run: () => tools.size++ },
  { ...brush, id: 'brush.smaller', label: 'Smaller brush', shortcut: '[', run: () => tools.size-- },
]);
</script>

<template>
  <div class="tool-bar" role="group" aria-label="Tools">
    <ActionButton v-for="tool in TOOLS" :id="`tool.${tool.id}`" :key="tool.id" />
    <div v-if="hasSize" class="settings">
      <span class="muted">Size</span>
      <div class="slider">
        <UiSlider v-model="tools.size" label="Brush size slider" :min="1" :max="MAX_BRUSH_SIZE" />
      </div>
      <div class="number">
        <UiNumberField
          v-model="tools.size"
          label="Brush size"
          :unit="tools.size > 1 ? 'dots' : 'dot'"
          :min="1"
          :max="MAX_BRUSH_SIZE"
        />
      </div>
    </div>
    <div v-if="hasInk" class="settings">
      <UiSegmented v-model="tools.ink" label="Level" :options="INKS" />
    </div>
  </div>
</template>

<style scoped>
.tool-bar {
  display: flex;
  align-items: center;
  gap: 2px;
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--color-border);
  background: var(--color-panel);
}
.settings {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  margin-left: var(--space-2);
  padding-left: var(--space-3);
  border-left: 1px solid var(--color-border);
}
.slider {
  display: flex;
  width: 96px;
}
.number {
  width: 70px;
}
</style>
