<script setup lang="ts">
import type { Project, Scene } from '@vfd-studio/design/model';
import { computed } from 'vue';
import { paintDots } from '../../../canvas/paint.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiDots } from '../../../ui/index.ts';
import { drawEditedLayers } from '../../pixels/edited-layers.ts';

const { index } = defineProps<{ index: number }>();
const work = useProjectStore();

/** Catches up when a stroke ends: a strip of thumbnails costs more than the canvas itself. */
const source = computed<{ scene: Scene; project: Project }>((last) =>
  last && work.gesturing ? last : { scene: work.scene, project: work.project },
);

// Only the screen's window: a long strip would shrink to a line.
function paint(dots: HTMLCanvasElement): void {
  const [{ scene, project }, { spec }] = [source.value, work];
  const size = { width: Math.min(scene.width, spec.width), height: Math.min(scene.height, spec.height) };
  paintDots(dots, drawEditedLayers(project, { ...scene, ...size }, index));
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
