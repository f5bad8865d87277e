<script setup lang="ts">
import { composeScene, type Fonts, type Scene } from '@vfd-studio/design';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';
import { paintDots, resized } from '../canvas/paint.ts';

/** The thumbnail's height in CSS pixels. */
const HEIGHT = 28;

const { index } = defineProps<{ index: number }>();
const projects = useProjectStore();
const canvas = useTemplateRef('canvas');
const dots = document.createElement('canvas');

/** Catches up when a stroke ends: a strip of thumbnails costs more than the canvas itself. */
const source = computed<{ scene: Scene; fonts: Fonts }>((last) =>
  last && projects.gesturing ? last : { scene: projects.scene, fonts: projects.project.fonts },
);

// Only the screen's window: a long strip would shrink to a line.
watchPostEffect(() => {
  const [{ scene, fonts }, { spec }] = [source.value, projects];
  const size = { width: Math.min(scene.width, spec.width), height: Math.min(scene.height, spec.height) };
  paintDots(dots, composeScene({ ...scene, ...size }, index, fonts));
  // The page's own scaling skips dots, and thin lines would vanish.
  const scale = Math.min(1, (HEIGHT * devicePixelRatio) / size.height);
  const [width, height] = [Math.ceil(size.width * scale), Math.ceil(size.height * scale)];
  const context = canvas.value && resized(canvas.value, { width, height });
  if (!context) return;
  context.imageSmoothingQuality = 'high';
  context.drawImage(dots, 0, 0, width, height);
});
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" :style="{ height: `${HEIGHT}px` }" />
</template>

<style scoped>
canvas {
  width: 100%;
  border-radius: 3px;
  background: #0a0a0a;
  filter: brightness(1.5);
  object-fit: contain;
}
</style>
