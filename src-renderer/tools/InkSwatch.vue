<script setup lang="ts">
import { LIT, patternCovers, SOLID, type Pattern } from '@vfd-studio/design/raster';
import { computed } from 'vue';

const SIDE = 8;

const { ink = LIT, pattern = SOLID } = defineProps<{ ink?: number; pattern?: Pattern }>();
const dots = computed(() =>
  Array.from({ length: SIDE * SIDE }, (_, i) => [i % SIDE, Math.floor(i / SIDE)] as const)
    .filter(([x, y]) => patternCovers(pattern, x, y))
    .map(([x, y]) => `M${x} ${y}h1v1h-1z`)
    .join(''),
);
</script>

<template>
  <svg class="swatch" :viewBox="`0 0 ${SIDE} ${SIDE}`" aria-hidden="true">
    <path :d="dots" :opacity="ink / LIT" />
  </svg>
</template>

<style scoped>
.swatch {
  flex: none;
  width: 16px;
  height: 16px;
  border-radius: 2px;
  background: var(--color-glass);
  box-shadow: 0 0 0 1px var(--color-border-strong);
  fill: var(--color-on-accent);
  shape-rendering: crispEdges;
}
</style>
