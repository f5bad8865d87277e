<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { followDrag } from './drag.ts';
import type { Stretch } from './in-view.ts';
import { snapped, STEP_MS, useTimelineStore } from './store.ts';
import { seconds } from './wording.ts';

const LEAST_GAP_PX = 64;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, PageDown: -10, PageUp: 10 };

const { pxPerMs, spanMs, stretch } = defineProps<{ pxPerMs: number; spanMs: number; stretch: Stretch }>();
const timeline = useTimelineStore();
const shownMs = computed(() => snapped(timeline.atMs));

/** At 1, 2 or 5 times a power of ten. */
const marks = computed((): number[] => {
  const leastMs = Math.max(LEAST_GAP_PX / pxPerMs, STEP_MS);
  const decade = 10 ** Math.floor(Math.log10(leastMs));
  const gapMs = decade * ([1, 2, 5].find((times) => times * decade >= leastMs) ?? 10);
  const first = Math.max(Math.floor(stretch.fromMs / gapMs), 0);
  const length = Math.ceil(Math.min(spanMs, stretch.toMs) / gapMs) - first;
  return Array.from({ length }, (_, index) => (first + index) * gapMs);
});

function scrub(press: PointerEvent): void {
  if (press.button !== 0) return;
  const { offsetX } = press;
  const seek = (byPx: number): void => timeline.seek(Math.round((offsetX + byPx) / pxPerMs));
  seek(0);
  followDrag(press, seek);
}

function step(event: KeyboardEvent): void {
  const steps = KEY_STEPS[event.key];
  if (!steps) return;
  event.preventDefault();
  timeline.seek(shownMs.value + steps * STEP_MS);
}
</script>

<template>
  <div
    class="ruler muted"
    role="slider"
    tabindex="0"
    :aria-label="t`Playhead`"
    aria-valuemin="0"
    :aria-valuemax="timeline.totalMs / 1000"
    :aria-valuenow="shownMs / 1000"
    :aria-valuetext="seconds(shownMs)"
    @pointerdown="scrub"
    @keydown="step"
    @keydown.space.prevent="timeline.playing = !timeline.playing"
  >
    <span v-for="ms in marks" :key="ms" :style="{ left: `${ms * pxPerMs}px` }">{{ seconds(ms) }}</span>
  </div>
</template>

<style scoped>
.ruler {
  overflow: hidden;
  outline-offset: -2px;
  font-size: var(--text-small);
  cursor: ew-resize;
  touch-action: none;
}
span {
  position: absolute;
  bottom: 0;
  padding: 0 0 2px var(--space-1);
  border-left: 1px solid var(--color-border-strong);
  white-space: nowrap;
  pointer-events: none;
}
</style>
