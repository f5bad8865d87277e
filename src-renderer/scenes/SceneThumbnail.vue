<script setup lang="ts">
import { drawScene, sceneDurationMs } from '@vfd-studio/design/draw';
import type { Scene } from '@vfd-studio/design/model';
import { useWholeProjectStore } from '../stores/whole-project.ts';
import { UiDots } from '../ui/index.ts';
import { paintDots } from '../canvas/paint.ts';

const { sceneId } = defineProps<{ sceneId: string }>();
const whole = useWholeProjectStore();

/** A scroll is empty at first, so it is shown once it has filled its box. */
function tellingMs({ elements }: Scene): number {
  const scroll = elements.find((element) => element.kind === 'scroll');
  return scroll ? scroll.width * scroll.msPerDot : 0;
}

function paint(dots: HTMLCanvasElement): void {
  const scene = whole.project.scenes.find(({ id }) => id === sceneId);
  if (!scene) return;
  // An animation often starts from nothing.
  const middleMs = Math.floor(sceneDurationMs(scene) / 2);
  // With blinking held in its shown half.
  const steady = { ...scene, blinkMs: Number.MAX_SAFE_INTEGER };
  paintDots(dots, drawScene(whole.project, steady, tellingMs(scene), new Date(), middleMs));
}
</script>

<template>
  <UiDots :paint />
</template>
