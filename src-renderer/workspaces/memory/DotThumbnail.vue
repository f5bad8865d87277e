<script setup lang="ts">
import type { Picture } from '@vfd-studio/protocol';
import { useTemplateRef, watchPostEffect } from 'vue';
import { useProjectStore } from '../../stores/project.ts';

const { picture } = defineProps<{ picture: Picture }>();
const work = useProjectStore();
const canvas = useTemplateRef('canvas');

watchPostEffect(() => {
  const { width, height, dots } = picture;
  const image = new ImageData(width, height);
  const lit = [...work.spec.glass.phosphor, 255];
  dots.forEach((dot, at) => dot && image.data.set(lit, at * 4));
  canvas.value?.getContext('2d')?.putImageData(image, 0, 0);
});
</script>

<template>
  <canvas ref="canvas" :width="picture.width" :height="picture.height" aria-hidden="true" />
</template>

<style scoped>
canvas {
  flex: none;
  padding: 2px;
  border-radius: 3px;
  background: var(--color-glass);
  object-fit: contain;
}
/* A dense screen enlarges the dots, which smoothing would blur. */
@media (min-resolution: 2dppx) {
  canvas {
    image-rendering: pixelated;
  }
}
</style>
