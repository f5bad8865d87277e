<script setup lang="ts">
import { drawScene } from '@vfd-studio/design/draw';
import type { Project, Scene } from '@vfd-studio/design/model';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { useProjectStore } from '../../stores/project.ts';
import { paintDots } from '../../canvas/paint.ts';

/** What the layout puts over the layers, to draw around. */
const work = useProjectStore();
const canvas = useTemplateRef('canvas');
/** A stroke changes no element. */
const source = computed<{ project: Project; scene: Scene }>((last) =>
  last && work.gesturing ? last : { project: work.project, scene: work.scene },
);

watchPostEffect(() => {
  const { project, scene } = source.value;
  if (canvas.value)
    paintDots(
      canvas.value,
      drawScene(project, { ...scene, layers: [] }, { atRest: true, clock: new Date() }),
    );
});
</script>

<template>
  <canvas ref="canvas" data-testid="faint-elements" aria-hidden="true" />
</template>

<style scoped>
canvas {
  opacity: 0.3;
  /* Green, so that they are not taken for a layer's greys. */
  filter: brightness(0.8) sepia(1) saturate(3) hue-rotate(110deg);
  mix-blend-mode: lighten;
  image-rendering: pixelated;
}
</style>
