<script setup lang="ts">
import type { Step } from '@vfd-studio/protocol';
import { useRafFn } from '@vueuse/core';
import { computed, ref } from 'vue';
import GlowDisplay from '../../../preview/GlowDisplay.vue';
import { Screening } from '../../../preview/showing.ts';
import { usePreviewStore } from '../../../preview/store.ts';
import { useProjectStore } from '../../../stores/project.ts';

/** What the emulator shows after the steps. Its motion starts afresh with each new array. */
const { steps } = defineProps<{ steps: readonly Step[]; label: string }>();

const [work, preview] = [useProjectStore(), usePreviewStore()];
const clockMs = ref(0);
const run = computed(() => ({ screening: new Screening(work.module, steps), beganMs: performance.now() }));
const glass = computed(() => {
  const { screening } = run.value;
  return { atMs: clockMs.value, picture: screening.picture(), brightness: screening.brightness };
});

useRafFn(() => {
  const { screening, beganMs } = run.value;
  if (!screening.animating) return;
  screening.advanceTo(performance.now() - beganMs);
  clockMs.value = screening.nowMs;
});
</script>

<template>
  <div class="expected-glass" role="img" :aria-label="label">
    <GlowDisplay
      :picture="glass.picture"
      :spec="work.spec"
      :brightness="glass.brightness"
      :filter="preview.filter"
    />
  </div>
</template>

<style scoped>
.expected-glass {
  flex: none;
  height: clamp(120px, 22vh, 300px);
  overflow: hidden;
  border-radius: var(--radius-large);
}
</style>
