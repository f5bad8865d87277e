<script setup lang="ts">
import type { Slot } from '@vfd-studio/design/draw';
import { findScene, MAX_FRAME_MS } from '@vfd-studio/design/model';
import { needsHost } from '@vfd-studio/design/output';
import { msg } from '@vfd-studio/protocol';
import { Laptop } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { t } from '../../language/index.ts';
import SceneThumbnail from '../../scenes/SceneThumbnail.vue';
import { useProjectStore } from '../../stores/project.ts';
import { followDrag } from './drag.ts';
import { moveScene } from './edits.ts';
import { snapped, STEP_MS, useTimelineStore } from './store.ts';
import { seconds, TRANSITION_LABELS } from './wording.ts';

const { turn, pxPerMs } = defineProps<{ turn: Slot; pxPerMs: number }>();
const [work, timeline] = [useProjectStore(), useTimelineStore()];
const draggedPx = ref<number>();
const hostPlayed = computed(() => needsHost({ ...work.project, playback: 'once' }, turn.scene));

/** The scene that the pointer is over. */
const target = ref<Slot>();
const dropPx = computed((): number | undefined => {
  if (!target.value || target.value.scene.id === turn.scene.id) return undefined;
  const { startMs, durationMs } = target.value;
  return (startMs > turn.startMs ? startMs + durationMs : startMs) * pxPerMs;
});

function select(): void {
  timeline.cueId = undefined;
  if (work.canvas.id !== turn.scene.id) work.selectCanvas(turn.scene.id);
  timeline.followSelection();
}

function reorder(press: PointerEvent): void {
  select();
  const pressedMs = turn.startMs + press.offsetX / pxPerMs;
  function move(byPx: number): void {
    draggedPx.value = byPx;
    const overMs = Math.max(pressedMs + byPx / pxPerMs, 0);
    target.value = timeline.slots.findLast(({ startMs }) => startMs <= overMs);
  }
  followDrag(press, move, (kept) => {
    if (kept && target.value) moveScene(turn.scene.id, target.value.scene.id);
    draggedPx.value = target.value = undefined;
    timeline.followSelection();
  });
}

function resize(press: PointerEvent): void {
  select();
  const { scene, durationMs: fromMs } = turn;
  const gesture = work.beginGesture(msg`Change duration`);
  function move(byPx: number): void {
    const durationMs = Math.min(Math.max(snapped(fromMs + byPx / pxPerMs), STEP_MS), MAX_FRAME_MS);
    gesture.update((draft) => void Object.assign(findScene(draft, scene.id) ?? {}, { durationMs }));
  }
  followDrag(press, move, (kept) => (kept ? gesture.commit() : gesture.cancel()));
}
</script>

<template>
  <div
    class="scene-block"
    :class="{ lifted: draggedPx !== undefined }"
    :style="{
      left: `${turn.startMs * pxPerMs + (draggedPx ?? 0)}px`,
      width: `${turn.durationMs * pxPerMs}px`,
    }"
  >
    <button
      type="button"
      :aria-label="`${turn.scene.name}, ${seconds(turn.durationMs)}`"
      :aria-current="turn.scene.id === work.canvas.id"
      @pointerdown="reorder"
      @click="select"
    >
      <span class="title">
        <span class="truncate">{{ turn.scene.name }}</span>
        <span class="muted">{{ seconds(turn.durationMs) }}</span>
        <Laptop v-if="hostPlayed" :size="12" class="muted" aria-hidden="true" />
      </span>
      <SceneThumbnail class="thumbnail" :scene-id="turn.scene.id" />
      <span
        v-if="turn.scene.transition !== 'cut'"
        class="transition"
        :style="{ width: `${Math.min(turn.scene.transitionMs, turn.durationMs) * pxPerMs}px` }"
        >{{ t(TRANSITION_LABELS[turn.scene.transition]) }}</span
      >
    </button>
    <span class="edge" data-testid="scene-edge" @pointerdown="resize" />
  </div>
  <span v-if="dropPx !== undefined" class="drop" :style="{ left: `${dropPx}px` }" />
</template>

<style scoped>
.scene-block {
  position: absolute;
  inset-block: 6px;
  touch-action: none;
}
.lifted {
  z-index: 2;
  opacity: 0.8;
}
button {
  position: absolute;
  inset: 0 1px;
  display: grid;
  grid-template: 24px minmax(0, 1fr) 16px / minmax(0, 1fr);
  overflow: hidden;
  border: 1px solid var(--color-border-strong);
  border-radius: var(--radius);
  background: var(--color-raised);
  cursor: grab;
}
button[aria-current='true'] {
  border-color: var(--color-accent);
  box-shadow: 0 0 0 1px var(--color-accent);
}
button > * {
  pointer-events: none;
}
.title {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 0 var(--space-2);
  white-space: nowrap;
}
.thumbnail {
  width: 100%;
  height: 100%;
  padding: var(--space-1);
}
.transition {
  border-bottom: 3px solid var(--color-accent);
  background: var(--color-accent-soft);
  font-size: var(--text-small);
  line-height: 13px;
  text-align: left;
  text-indent: var(--space-1);
  white-space: nowrap;
}
.edge {
  position: absolute;
  inset: 0 -4px 0 auto;
  z-index: 1;
  width: 8px;
  border-radius: 4px;
  cursor: col-resize;
}
.edge:hover,
.drop {
  background: var(--color-accent);
}
.drop {
  position: absolute;
  inset-block: 0;
  z-index: 3;
  width: 4px;
  margin-left: -2px;
}
</style>
