<script setup lang="ts">
import { brushDots } from '@vfd-studio/design/raster';
import { computed } from 'vue';

/** Shows the dots that the brush would paint. The element covers the dot under the pointer; a larger brush overflows it. */
const { size } = defineProps<{ size: number }>();
const dots = computed(() =>
  brushDots(size)
    .map(({ x, y }) => `M${x} ${y}h1v1h-1z`)
    .join(''),
);
</script>

<template>
  <svg class="brush" viewBox="0 0 1 1" preserveAspectRatio="none"><path :d="dots" /></svg>
</template>

<style scoped>
.brush {
  overflow: visible;
  fill: var(--color-accent);
  opacity: 0.6;
}
</style>
