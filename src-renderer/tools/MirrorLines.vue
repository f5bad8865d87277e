<script setup lang="ts">
import { useToolStore } from './tool-store.ts';

/** Laid over the dots, it marks the lines that paint is mirrored about. */
const tools = useToolStore();
</script>

<template>
  <svg v-if="tools.tool.kind === 'paint'" class="mirror-lines" aria-hidden="true">
    <line v-if="tools.switches.mirrorX" x1="50%" x2="50%" y2="100%" />
    <line v-if="tools.switches.mirrorY" y1="50%" y2="50%" x2="100%" />
  </svg>
</template>

<style scoped>
.mirror-lines {
  position: absolute;
  stroke: var(--color-accent);
  stroke-dasharray: 4 3;
  pointer-events: none;
}
</style>
