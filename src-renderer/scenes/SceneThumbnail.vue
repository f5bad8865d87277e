<script setup lang="ts">
import { drawScene, sceneDurationMs, type Scene } from '@vfd-studio/design';
import { useTemplateRef, watchPostEffect } from 'vue';
import { useWholeProjectStore } from '../stores/whole-project.ts';
import { paintDots } from '../workspaces/pixels/canvas/paint.ts';

const { sceneId } = defineProps<{ sceneId: string }>();
const whole = useWholeProjectStore();
const canvas = useTemplateRef('canvas');

/** A scroll is empty at first, so it is shown once it has filled its box. */
function tellingMs({ elements }: Scene): number {
  const scroll = elements.find((element) => element.kind === 'scroll');
  return scroll ? scroll.width * scroll.msPerDot : 0;
}

watchPostEffect(() => {
  const scene = whole.project.scenes.find(({ id }) => id === sceneId);
  if (!canvas.value || !scene) return;
  // An animation often starts from nothing.
  const middleMs = Math.floor(sceneDurationMs(scene) / 2);
  // With blinking held in its shown half.
  const steady = { ...scene, blinkMs: Number.MAX_SAFE_INTEGER };
  paintDots(canvas.value, drawScene(whole.project, steady, tellingMs(scene), new Date(), middleMs));
});
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>

<style scoped>
canvas {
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
