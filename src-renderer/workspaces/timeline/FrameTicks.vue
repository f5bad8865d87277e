<script setup lang="ts">
import type { Slot } from '@vfd-studio/design/draw';
import { loopDurationMs } from '@vfd-studio/design/model';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { counted } from '../../ui/quantities.ts';

/** Frames narrower than this are shown as one bar. */
const NARROWEST_PX = 4;
const MOST_DRAWN = 400;

const { turn, pxPerMs } = defineProps<{ turn: Slot; pxPerMs: number }>();

/** The frames as they repeat until the scene is over. */
const cells = computed((): { number: number; widthPx: number }[] => {
  const { frames } = turn.scene;
  const meanMs = loopDurationMs(frames) / frames.length;
  if (meanMs * pxPerMs < NARROWEST_PX || turn.durationMs / meanMs > MOST_DRAWN) return [];
  const made = [];
  for (let leftMs = turn.durationMs; leftMs > 0;) {
    const index: number = made.length % frames.length;
    const ms = Math.min(frames[index]?.durationMs ?? leftMs, leftMs);
    made.push({ number: index + 1, widthPx: ms * pxPerMs });
    leftMs -= ms;
  }
  return made;
});
</script>

<template>
  <div
    v-if="turn.scene.frames.length > 1"
    class="frame-ticks muted"
    role="img"
    :aria-label="t`${counted(turn.scene.frames.length, 'frame')} in ${turn.scene.name}`"
    :style="{ left: `${turn.startMs * pxPerMs}px`, width: `${turn.durationMs * pxPerMs}px` }"
  >
    <span
      v-for="({ number, widthPx }, at) in cells"
      :key="at"
      :class="{ first: number === 1 }"
      :style="{ width: `${widthPx}px` }"
      >{{ widthPx > 7 * String(turn.scene.frames.length).length + 2 ? number : '' }}</span
    >
    <span v-if="cells.length === 0" class="all">{{ t(counted(turn.scene.frames.length, 'frame')) }}</span>
  </div>
</template>

<style scoped>
.frame-ticks {
  position: absolute;
  inset-block: 5px;
  display: flex;
  overflow: hidden;
  font-size: var(--text-small);
  line-height: 17px;
  text-align: center;
  white-space: nowrap;
}
span {
  flex: none;
  border-right: 1px solid var(--color-canvas);
  background: var(--color-control);
}
.all {
  width: 100%;
}
.first {
  background: var(--color-accent-soft);
}
</style>
