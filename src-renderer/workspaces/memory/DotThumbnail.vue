<script setup lang="ts">
import type { Picture } from '@vfd-studio/protocol';
import { useProjectStore } from '../../stores/project.ts';
import { UiDots } from '../../ui/index.ts';
import { resized } from '../../ui/sharp-dots.ts';

const { picture } = defineProps<{ picture: Picture }>();
const work = useProjectStore();

function paint(canvas: HTMLCanvasElement): void {
  const { width, height, dots } = picture;
  const image = new ImageData(width, height);
  const lit = [...work.spec.glass.phosphor, 255];
  dots.forEach((dot, at) => dot && image.data.set(lit, at * 4));
  resized(canvas, picture)?.putImageData(image, 0, 0);
}
</script>

<template>
  <UiDots :paint />
</template>

<style scoped>
.ui-dots {
  padding: 2px;
  border-radius: 3px;
}
</style>
