<script setup lang="ts">
import { useFrameStore } from './frames/frame-store.ts';
import FrameStrip from './frames/FrameStrip.vue';
import DesignCanvas from './canvas/DesignCanvas.vue';

const frames = useFrameStore();

/** A stroke belongs to one frame, so that frame has to stay in sight. */
function stopForStroke({ target }: PointerEvent): void {
  if (target instanceof Element && target.closest('[role="application"]')) frames.stop();
}
</script>

<template>
  <div class="design-editor" @pointerdown.capture="stopForStroke">
    <DesignCanvas />
    <FrameStrip />
  </div>
</template>

<style scoped>
.design-editor {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}
</style>
