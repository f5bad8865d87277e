<script setup lang="ts">
import { drawScene, sceneDurationMs } from '@vfd-studio/design/draw';
import { useWholeProjectStore } from '../stores/whole-project.ts';
import { UiDots } from '../ui/index.ts';
import { paintDots } from '../canvas/paint.ts';

const { sceneId } = defineProps<{ sceneId: string }>();
const whole = useWholeProjectStore();

function paint(dots: HTMLCanvasElement): void {
  const scene = whole.project.scenes.find(({ id }) => id === sceneId);
  if (!scene) return;
  // An animation often starts from nothing.
  const middleMs = Math.floor(sceneDurationMs(whole.project, scene) / 2);
  paintDots(dots, drawScene(whole.project, scene, { atRest: true, framesMs: middleMs, clock: new Date() }));
}
</script>

<template>
  <UiDots :paint />
</template>
