<script setup lang="ts">
import { composeScene } from '@vfd-studio/design/draw';
import type { Fonts, Scene } from '@vfd-studio/design/model';
import { computed } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';
import { UiDots } from '../../../ui/index.ts';
import { paintDots } from '../../../canvas/paint.ts';

const { index } = defineProps<{ index: number }>();
const work = useProjectStore();

/** Catches up when a stroke ends: a strip of thumbnails costs more than the canvas itself. */
const source = computed<{ scene: Scene; fonts: Fonts }>((last) =>
  last && work.gesturing ? last : { scene: work.scene, fonts: work.project.fonts },
);

// Only the screen's window: a long strip would shrink to a line.
function paint(dots: HTMLCanvasElement): void {
  const [{ scene, fonts }, { spec }] = [source.value, work];
  const size = { width: Math.min(scene.width, spec.width), height: Math.min(scene.height, spec.height) };
  paintDots(dots, composeScene({ ...scene, ...size }, index, fonts));
}
</script>

<template>
  <UiDots :paint />
</template>

<style scoped>
.ui-dots {
  width: 100%;
  height: 28px;
  border-radius: 3px;
  background: #0a0a0a;
  filter: brightness(1.5);
}
</style>
