<script setup lang="ts">
import { computed } from 'vue';
import { rulerStep } from './viewport.ts';

/** A ruler along one edge of the canvas. Lengths are in CSS pixels, except those that count dots. */
const {
  start,
  dotPixels,
  first,
  count,
  unit = 1,
  marked = undefined,
} = defineProps<{
  axis: 'x' | 'y';
  /** Where dot 0 begins. */
  start: number;
  dotPixels: number;
  /** The dots in sight. */
  first: number;
  count: number;
  /** The dots of a character cell. */
  unit?: number;
  marked?: number;
}>();

const LABEL_PIXELS = 40;

const numbers = computed(() => {
  const step = rulerStep(dotPixels, LABEL_PIXELS, unit);
  const from = first - (first % step);
  return Array.from({ length: Math.ceil((first + count - from) / step) }, (_, i) => from + i * step);
});
const at = (dot: number): string => `${start + dot * dotPixels}px`;
</script>

<template>
  <div class="ruler" :class="axis" :data-testid="`ruler-${axis}`" aria-hidden="true">
    <span v-for="dot in numbers" :key="dot" :style="{ insetInlineStart: at(dot) }">{{ dot }}</span>
    <i
      v-if="marked !== undefined"
      :style="{ insetInlineStart: at(marked), inlineSize: `${Math.max(dotPixels, 1)}px` }"
    />
  </div>
</template>

<style scoped>
.ruler {
  position: relative;
  block-size: 16px;
  overflow: clip;
  contain: strict;
  color: var(--color-text-muted);
  font-size: 9px;
  line-height: 16px;
  user-select: none;
}
.x {
  grid-area: 1 / 2;
}
.y {
  grid-area: 2 / 1;
  writing-mode: vertical-lr;
}
.ruler > * {
  position: absolute;
  inset-block: 0;
}
span {
  padding-inline-start: 3px;
  border-inline-start: 1px solid var(--color-border-strong);
}
i {
  background: var(--color-accent);
  opacity: 0.55;
}
</style>
