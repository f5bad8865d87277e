<script setup lang="ts">
import { composeScene } from '@vfd-studio/design';
import { useTemplateRef, watchPostEffect } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';
import { paintDots } from '../canvas/paint.ts';

const { index } = defineProps<{ index: number }>();
const projects = useProjectStore();
const canvas = useTemplateRef('canvas');

// Only the screen's window: a long strip would shrink to a line.
watchPostEffect(() => {
  const { scene, spec, project } = projects;
  const size = { width: Math.min(scene.width, spec.width), height: Math.min(scene.height, spec.height) };
  if (canvas.value) paintDots(canvas.value, composeScene({ ...scene, ...size }, index, project.fonts));
});
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>

<style scoped>
canvas {
  width: 100%;
  height: 28px;
  border-radius: 3px;
  background: #0a0a0a;
  object-fit: contain;
}
</style>
