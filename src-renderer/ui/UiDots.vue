<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { shallowRef, useTemplateRef, watchPostEffect, type CSSProperties } from 'vue';
import { pixelRatio, sharpScale } from './sharp-dots.ts';

/** A small picture, as large as fits its box. `paint` sizes a canvas and fills it, one pixel a dot. */
const { paint } = defineProps<{ paint: (dots: HTMLCanvasElement) => void }>();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const room = useElementSize(useTemplateRef<HTMLElement>('box'));
const style = shallowRef<CSSProperties>({ width: 0, height: 0 });
const dots = document.createElement('canvas');

watchPostEffect(() => {
  if (!canvas.value || room.width.value === 0 || room.height.value === 0) return;
  paint(dots);
  const scale = sharpScale(Math.min(room.width.value / dots.width, room.height.value / dots.height));
  const [width, height] = [Math.ceil(dots.width * scale), Math.ceil(dots.height * scale)];
  Object.assign(canvas.value, { width, height });
  style.value = { width: `${width / pixelRatio.value}px`, height: `${height / pixelRatio.value}px` };
  const context = canvas.value.getContext('2d');
  if (!context) return;
  // The page's own shrinking skips dots, and thin lines would vanish.
  context.imageSmoothingEnabled = scale < 1;
  context.imageSmoothingQuality = 'high';
  context.drawImage(dots, 0, 0, width, height);
});
</script>

<template>
  <span ref="box" class="ui-dots" aria-hidden="true"><canvas ref="canvas" :style /></span>
</template>

<style scoped>
.ui-dots {
  display: grid;
  flex: none;
  place-content: center;
  contain: size;
  background: var(--color-glass);
}
canvas {
  image-rendering: pixelated;
}
</style>
