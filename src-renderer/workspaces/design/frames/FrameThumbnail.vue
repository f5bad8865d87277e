<script setup lang="ts">
import { drawScene } from '@vfd-studio/design/draw';
import type { Project, Canvas } from '@vfd-studio/design/model';
import { computed } from 'vue';
import { paintDots } from '../../../canvas/paint.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiDots } from '../../../ui/index.ts';

const { index } = defineProps<{ index: number }>();
const work = useProjectStore();

/** Catches up when a stroke ends: a strip of thumbnails costs more than the canvas itself. */
const source = computed<{ canvas: Canvas; project: Project }>((last) =>
  last && work.gesturing ? last : { canvas: work.canvas, project: work.project },
);

// Only the screen's window: a long strip would shrink to a line.
function paint(dots: HTMLCanvasElement): void {
  const [{ canvas, project }, { spec }] = [source.value, work];
  const size = { width: Math.min(canvas.width, spec.width), height: Math.min(canvas.height, spec.height) };
  paintDots(dots, drawScene(project, { ...canvas, ...size }, { frame: index, area: 'canvas', atRest: true }));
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
