<script setup lang="ts">
import { useElementSize, useLocalStorage } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { t } from '../language/index.ts';

/** A pane whose inner edge can be dragged, or moved by the arrow keys. It remembers its width. */
const { label, side } = defineProps<{ label: string; side: 'left' | 'right' }>();

const [LEAST_PX, MOST_PX, STEP_PX] = [200, 420, 16];
/** Leaves the width to the style sheet, which follows the window. */
const UNSET = 0;

const pane = useTemplateRef<HTMLElement>('pane');
const { width } = useElementSize(pane, undefined, { box: 'border-box' });
const chosen = useLocalStorage(`vfd-studio.${side}-pane.v1`, UNSET);
const bounded = (pixels: number): number => Math.round(Math.max(LEAST_PX, Math.min(pixels, MOST_PX)));
const style = computed(() => (chosen.value > UNSET ? { width: `${bounded(chosen.value)}px` } : undefined));

function moveEdge(by: number): void {
  if (pane.value) chosen.value = bounded(pane.value.offsetWidth + (side === 'left' ? by : -by));
}

function grab({ target, pointerId }: PointerEvent): void {
  if (target instanceof Element) target.setPointerCapture(pointerId);
}

function drag({ target, pointerId, clientX }: PointerEvent): void {
  if (!(target instanceof Element) || !target.hasPointerCapture(pointerId)) return;
  const { left, right } = target.getBoundingClientRect();
  moveEdge(clientX - (left + right) / 2);
}
</script>

<template>
  <aside ref="pane" class="side-pane" :class="side" :style :aria-label="label">
    <div class="content"><slot /></div>
    <div
      class="edge"
      role="separator"
      tabindex="0"
      aria-orientation="vertical"
      :aria-label="side === 'left' ? t`Resize the left pane` : t`Resize the right pane`"
      :aria-valuemin="LEAST_PX"
      :aria-valuemax="MOST_PX"
      :aria-valuenow="bounded(width)"
      @pointerdown.left="grab"
      @pointermove="drag"
      @dblclick="chosen = UNSET"
      @keydown.enter.prevent="chosen = UNSET"
      @keydown.left.prevent="moveEdge(-STEP_PX)"
      @keydown.right.prevent="moveEdge(STEP_PX)"
    />
  </aside>
</template>

<style scoped>
.side-pane {
  position: relative;
  flex: none;
  background: var(--color-panel);
}
.left {
  width: var(--tree-width);
  border-right: 1px solid var(--color-border);
}
.right {
  width: clamp(240px, 17vw, 288px);
  border-left: 1px solid var(--color-border);
}
.content {
  height: 100%;
  overflow: hidden auto;
}
.edge {
  position: absolute;
  inset-block: 0;
  z-index: 2;
  width: 4px;
  outline: none;
  cursor: col-resize;
  touch-action: none;
}
.left > .edge {
  right: -1px;
}
.right > .edge {
  left: -1px;
}
.edge:is(:hover, :focus-visible) {
  background: var(--color-accent);
}
</style>
