<script setup lang="ts">
import { selectionBorder, type DotSelection } from '@vfd-studio/design/edit';
import { computed } from 'vue';
import { t } from '../../language/index.ts';

const { selection } = defineProps<{ selection: DotSelection }>();
const border = computed(() => selectionBorder(selection));
</script>

<template>
  <svg
    class="marching-ants"
    role="img"
    :aria-label="
      t`Selection of ${selection.width} × ${selection.height} dots at ${selection.x}, ${selection.y}`
    "
    :viewBox="`0 0 ${selection.width} ${selection.height}`"
    preserveAspectRatio="none"
  >
    <path :d="border" stroke="#000" />
    <path :d="border" stroke="#fff" class="dashes" />
  </svg>
</template>

<style scoped>
.marching-ants {
  position: absolute;
  overflow: visible;
  pointer-events: none;
}
path {
  fill: none;
  shape-rendering: crispEdges;
  vector-effect: non-scaling-stroke;
}
.dashes {
  stroke-dasharray: 4;
}
@media (prefers-reduced-motion: no-preference) {
  .dashes {
    animation: march 0.8s steps(8) infinite;
  }
}
@keyframes march {
  to {
    stroke-dashoffset: -8;
  }
}
</style>
