<script setup lang="ts">
import type { Slot } from '@vfd-studio/design/draw';
import type { Cue } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { useWholeProjectStore } from '../../stores/whole-project.ts';
import { followDrag } from './drag.ts';
import { changeCue } from './edits.ts';
import { snapped, STEP_MS, useTimelineStore } from './store.ts';
import { CUE_LOOKS, cueLabel, seconds } from './wording.ts';

const { cue, turn, pxPerMs } = defineProps<{ cue: Cue; turn: Slot; pxPerMs: number }>();
const [work, timeline, whole] = [useProjectStore(), useTimelineStore(), useWholeProjectStore()];
const label = computed(() => cueLabel(work.module, cue));
const troubled = computed(() => whole.compiled.problems.some(({ cueId }) => cueId === cue.id));
/** One that a shortened scene left behind stays within reach. */
const shownMs = computed(() => turn.startMs + Math.min(cue.atMs, turn.durationMs - 1));

function select(): void {
  timeline.seek(shownMs.value);
  timeline.cueId = cue.id;
}

function drag(press: PointerEvent): void {
  select();
  const fromMs = shownMs.value - turn.startMs;
  const gesture = work.beginGesture(msg`Move cue`);
  function move(byPx: number): void {
    const atMs = Math.max(Math.min(snapped(fromMs + byPx / pxPerMs), turn.durationMs - STEP_MS), 0);
    gesture.update((draft) => changeCue(draft, turn.scene.id, cue.id, { atMs }));
  }
  followDrag(press, move, (kept) => (kept ? gesture.commit() : gesture.cancel()));
}
</script>

<template>
  <button
    type="button"
    class="cue-marker"
    :class="{ troubled }"
    :style="{ left: `${shownMs * pxPerMs}px` }"
    :aria-label="t`${label} at ${seconds(turn.startMs + cue.atMs)}`"
    :aria-current="timeline.cue?.id === cue.id"
    @pointerdown="drag"
    @click="select"
  >
    <component :is="CUE_LOOKS[cue.kind].icon" :size="12" aria-hidden="true" />
    <span class="truncate">{{ cue.kind === 'brightness' ? `${cue.percent}%` : label }}</span>
  </button>
</template>

<style scoped>
.cue-marker {
  position: absolute;
  inset-block: 5px;
  display: flex;
  align-items: center;
  gap: var(--space-1);
  max-width: 160px;
  padding: 0 6px 0 var(--space-1);
  border-left: 2px solid var(--color-text-muted);
  border-radius: 0 var(--radius) var(--radius) 0;
  background: var(--color-control);
  box-shadow: 0 0 0 1px var(--color-canvas);
  font-size: var(--text-small);
  cursor: grab;
  touch-action: none;
}
.troubled {
  border-color: var(--color-warning);
  color: var(--color-warning);
}
[aria-current='true'] {
  z-index: 1;
  box-shadow: 0 0 0 1px var(--color-accent);
}
</style>
