<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import CueMarker from './CueMarker.vue';
import { dragging } from './drag.ts';
import FrameTicks from './FrameTicks.vue';
import { inView, type Stretch } from './in-view.ts';
import SceneBlock from './SceneBlock.vue';
import { useTimelineStore } from './store.ts';
import TimeRuler from './TimeRuler.vue';

/** Room after the last scene, to drag its edge into. */
const SPARE = 1.15;

const [work, timeline] = [useProjectStore(), useTimelineStore()];
const scroller = useTemplateRef<HTMLElement>('scroller');
const room = useElementSize(scroller);
const fittedMs = computed<number>((last) => (dragging.value && last ? last : timeline.totalMs * SPARE));
const pxPerMs = computed(() => (Math.max(room.width.value, 1) * timeline.zoom) / fittedMs.value);
const spanMs = computed(() => Math.max(fittedMs.value, timeline.totalMs));

/** Whole widths scrolled, so that the tracks are not rendered again at every pixel. */
const page = ref(0);
const pagePx = computed(() => Math.max(room.width.value, 1));
const stretch = computed((): Stretch => {
  const pageMs = pagePx.value / pxPerMs.value;
  return { fromMs: (page.value - 0.5) * pageMs, toMs: (page.value + 2.5) * pageMs };
});
const shown = computed(() => inView(timeline.slots, stretch.value, pxPerMs.value, work.scene.id));

function turnPage(): void {
  page.value = Math.floor((scroller.value?.scrollLeft ?? 0) / pagePx.value);
}
watch(pagePx, turnPage, { flush: 'post' });

/** Not bound in the template, which would render every block again at each tick. */
const playhead = useTemplateRef<HTMLElement>('playhead');
watch(
  [() => timeline.atMs * pxPerMs.value, playhead],
  ([x, line]) => {
    const view = scroller.value;
    if (!line || !view) return;
    line.style.translate = `${x}px`;
    const hidden = x < view.scrollLeft || x > view.scrollLeft + room.width.value;
    if (hidden && !dragging.value) view.scrollLeft = x - room.width.value / 4;
  },
  { flush: 'post' },
);
</script>

<template>
  <div class="tracks">
    <div class="names lanes muted" aria-hidden="true">
      <span /><span>{{ t`Scenes` }}</span
      ><span>{{ t`Frames` }}</span
      ><span>{{ t`Dimming` }}</span
      ><span>{{ t`Power` }}</span
      ><span>{{ t`Commands` }}</span>
    </div>
    <div ref="scroller" class="scroller" @scroll="turnPage">
      <div class="lanes" :style="{ width: `${Math.floor(spanMs * pxPerMs)}px` }">
        <TimeRuler :px-per-ms :span-ms :stretch />
        <div>
          <span
            v-for="{ fromMs, toMs } in shown.crowds"
            :key="fromMs"
            class="crowd truncate muted"
            :style="{ left: `${fromMs * pxPerMs}px`, width: `${(toMs - fromMs) * pxPerMs}px` }"
            >{{ t`Zoom in to see these scenes` }}</span
          >
          <SceneBlock v-for="turn in shown.blocks" :key="turn.scene.id" :turn :px-per-ms />
        </div>
        <div><FrameTicks v-for="turn in shown.blocks" :key="turn.scene.id" :turn :px-per-ms /></div>
        <div v-for="kind in ['brightness', 'power', 'raw']" :key="kind">
          <template v-for="turn in shown.near" :key="turn.scene.id">
            <CueMarker
              v-for="cue in turn.scene.cues.filter((one) => one.kind === kind)"
              :key="cue.id"
              :cue
              :turn
              :px-per-ms
            />
          </template>
        </div>
        <span ref="playhead" class="playhead" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.tracks {
  display: grid;
  grid-template-columns: 84px minmax(0, 1fr);
  align-content: start;
  overflow-y: auto;
  user-select: none;
}
.scroller {
  overflow: auto hidden;
  padding-left: var(--space-2);
}
.lanes {
  position: relative;
  display: grid;
  grid-template-rows: 28px clamp(104px, 15vh, 168px) 28px repeat(3, 32px);
}
.lanes > :not(.playhead) {
  position: relative;
  border-bottom: 1px solid var(--color-border);
}
.names span {
  display: flex;
  align-items: center;
  padding-left: var(--space-3);
  border-right: 1px solid var(--color-border);
  background: var(--color-panel);
  font-size: var(--text-small);
}
.crowd {
  position: absolute;
  inset-block: 6px;
  border-radius: var(--radius);
  background: var(--color-raised);
  line-height: 24px;
  text-indent: var(--space-2);
}
.playhead {
  position: absolute;
  inset: 0 auto 0 -1px;
  z-index: 3;
  width: 2px;
  background: var(--color-accent);
  pointer-events: none;
}
.playhead::before {
  content: '';
  position: absolute;
  left: -5px;
  width: 12px;
  height: 12px;
  background: inherit;
  clip-path: polygon(0 0, 100% 0, 100% 50%, 50% 100%, 0 50%);
}
</style>
