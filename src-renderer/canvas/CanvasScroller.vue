<script setup lang="ts">
import { useTemplateRef } from 'vue';

/** Shows which columns of a long canvas are in sight. The View menu scrolls by keyboard. */
const { first, count, total } = defineProps<{ first: number; count: number; total: number }>();
const emit = defineEmits<{ centre: [dot: number] }>();
const track = useTemplateRef('track');

function follow({ clientX, pointerId, type }: PointerEvent): void {
  if (type === 'pointerdown') track.value?.setPointerCapture(pointerId);
  if (!track.value?.hasPointerCapture(pointerId)) return;
  const { left, width } = track.value.getBoundingClientRect();
  emit('centre', Math.min(Math.max(((clientX - left) / width) * total, count / 2), total - count / 2));
}
</script>

<template>
  <div
    ref="track"
    class="scroller"
    data-testid="canvas-scroller"
    aria-hidden="true"
    @pointerdown="follow"
    @pointermove="follow"
  >
    <div :style="{ marginLeft: `${(first / total) * 100}%`, width: `${(count / total) * 100}%` }" />
  </div>
</template>

<style scoped>
.scroller {
  z-index: 1;
  grid-area: 2 / 2;
  align-self: end;
  padding: 3px 0;
  overflow: clip;
  background: var(--color-panel);
  touch-action: none;
}
.scroller > div {
  min-width: 8px;
  height: 6px;
  border-radius: 3px;
  background: var(--color-border-strong);
}
.scroller:hover > div {
  background: var(--color-accent);
}
</style>
