<script setup lang="ts">
import { ITEM_TOOLS, pencilTool, TOOLS, type Tool } from '@vfd-studio/design/edit';
import { isScene, kindOf } from '@vfd-studio/design/model';
import { DARK, LIT, MAX_BRUSH_SIZE } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed, watchEffect } from 'vue';
import { ActionButton } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiNumberField, UiTooltip } from '../ui/index.ts';
import InkSwatch from './InkSwatch.vue';
import PatternMenu from './PatternMenu.vue';
import { LEVEL_NAMES, useToolActions } from './tool-actions.ts';
import type { KindLooks } from './tool-looks.ts';
import { useToolStore } from './tool-store.ts';
import WidgetMenu from './WidgetMenu.vue';

const MAX_RADIUS = 32;

const {
  tools = TOOLS,
  levels = undefined,
  kinds = undefined,
} = defineProps<{
  /** Read once. It includes the pencil. */
  tools?: readonly Tool[];
  /** How many levels a dot has, if not as many as on the module. */
  levels?: number;
  /** Needed where `tools` add items. */
  kinds?: KindLooks;
}>();
const work = useProjectStore();
const store = useToolStore();
const inks = computed(() => ((levels ?? work.spec.levels) > 2 ? [DARK, 1, 2, 3, LIT] : [DARK, LIT]));
const offers = (setting: string): boolean => store.tool.settings.some((name) => name === setting);
const switches = computed(() => Object.keys(store.switches).filter(offers));

const widgets = tools.filter(
  (tool) => tool.kind === 'item' && tool.adds && kindOf({ kind: tool.adds }).tool?.isWidget,
);
const groups = [
  { label: msg`Items`, members: tools.filter((tool) => ITEM_TOOLS.includes(tool)) },
  { label: msg`Dots`, members: tools.filter((tool) => !ITEM_TOOLS.includes(tool)) },
];
const inScene = computed(() => isScene(work.canvas));

function usable(tool: Tool): boolean {
  const kind = tool.kind === 'item' ? tool.adds : undefined;
  return tools.includes(tool) && (!kind || inScene.value || kindOf({ kind }).fitsInPicture === true);
}

useToolActions(tools, () => inks.value, usable, kinds);
watchEffect(() => {
  if (!usable(store.tool)) store.tool = pencilTool;
  if (!inks.value.includes(store.ink)) store.ink = LIT;
});
</script>

<template>
  <div class="tool-bar" role="group" :aria-label="t`Tools`">
    <div class="row">
      <div
        v-for="{ label, members } in groups"
        :key="label.text"
        class="group"
        role="group"
        :aria-label="t(label)"
      >
        <template v-for="tool in members" :key="tool.id">
          <ActionButton v-if="!widgets.includes(tool)" :id="`tool.${tool.id}`" />
          <WidgetMenu v-else-if="tool === widgets[0]" :tools="widgets" :kinds />
        </template>
      </div>
      <div class="group" role="group" :aria-label="t`Level`">
        <UiTooltip v-for="ink in inks.toReversed()" :key="ink" :text="t(LEVEL_NAMES[ink] ?? '')" shortcut="X">
          <button
            type="button"
            class="level"
            :aria-label="t(LEVEL_NAMES[ink] ?? '')"
            :aria-pressed="ink === store.ink"
            @click="store.ink = ink"
          >
            <InkSwatch :ink="ink" />
          </button>
        </UiTooltip>
      </div>
    </div>
    <div class="row settings">
      <span class="name muted">{{ t(store.tool.label) }}</span>
      <PatternMenu v-if="offers('pattern')" />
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
      <template v-if="store.tool.kind === 'paint'">
        <ActionButton id="brush.mirrorX" />
        <ActionButton id="brush.mirrorY" />
      </template>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.tool-bar,
.row,
.group {
  display: flex;
  flex: none;
  align-items: center;
}
.tool-bar {
  flex-wrap: wrap;
  column-gap: var(--space-4);
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--color-border);
  background: var(--color-panel);
}
.row {
  max-width: 100%;
  height: var(--bar-height);
  overflow: auto hidden;
  scrollbar-width: thin;
}
.group + .group {
  margin-left: var(--space-1);
  padding-left: var(--space-1);
  border-left: 1px solid var(--color-border);
}
.level {
  display: grid;
  place-content: center;
  width: 24px;
  height: 24px;
  padding: 0;
  border: 0;
  border-radius: 5px;
  background: none;
}
.level[aria-pressed='true'] {
  box-shadow: inset 0 0 0 2px var(--color-accent);
}
/* The same room for every tool, so that choosing one never moves the canvas. */
.settings {
  flex: 1 0 min(440px, 100%);
  gap: var(--space-1);
}
.name {
  padding: 0 var(--space-1);
  white-space: nowrap;
}
.size {
  width: 66px;
}
.radius {
  width: 80px;
}
</style>
