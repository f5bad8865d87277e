<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, ref, useTemplateRef, watch } from 'vue';

/** Rows of one height, known by index alone. Only those in sight exist, so there may be millions. */
const {
  count,
  rowHeight,
  reveal = -1,
} = defineProps<{
  count: number;
  rowHeight: number;
  /** A row to bring into sight whenever this changes. */
  reveal?: number;
}>();
defineSlots<{ default(props: { index: number }): unknown }>();

/** Browsers cut off an element that is much taller. A longer list maps onto the scroll bar by proportion. */
const MOST_PIXELS = 4_000_000;

const viewport = useTemplateRef('viewport');
const { height } = useElementSize(viewport);
const wantedTop = ref(0);
const scrollHeight = computed(() => Math.min(count * rowHeight, MOST_PIXELS));
const range = computed(() => Math.max(0, count * rowHeight - height.value));
const scale = computed(() => (range.value > 0 ? range.value / (scrollHeight.value - height.value) : 1));
const top = computed(() => Math.min(wantedTop.value, range.value));
const first = computed(() => Math.floor(top.value / rowHeight));
const shown = computed(() => Math.min(count - first.value, Math.ceil(height.value / rowHeight) + 1));

function scrollTo(pixels: number): void {
  wantedTop.value = Math.max(0, Math.min(pixels, range.value));
  if (viewport.value) viewport.value.scrollTop = wantedTop.value / scale.value;
}

function onScroll(): void {
  const scrolled = viewport.value?.scrollTop ?? 0;
  // The echo of `scrollTo` is rounded to a pixel of the bar, which can be many rows.
  if (Math.abs(scrolled - top.value / scale.value) >= 1) wantedTop.value = scrolled * scale.value;
}

function onWheel(event: WheelEvent): void {
  if (scale.value <= 1 || event.ctrlKey) return;
  event.preventDefault();
  scrollTo(top.value + event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : rowHeight));
}

watch(
  [() => reveal, height],
  () => {
    const start = reveal * rowHeight;
    if (reveal < 0 || height.value === 0) return;
    // Some of the rows around it stay in sight too.
    const margin = Math.min(4 * rowHeight, height.value / 4);
    scrollTo(Math.min(start - margin, Math.max(top.value, start + rowHeight + margin - height.value)));
  },
  { flush: 'post' },
);
</script>

<template>
  <div ref="viewport" class="ui-virtual-list" @scroll="onScroll" @wheel="onWheel">
    <div :style="{ height: `${scrollHeight}px` }">
      <div class="window" :style="{ height: `${Math.min(height, scrollHeight)}px` }">
        <div :style="{ translate: `0 ${first * rowHeight - top}px` }">
          <template v-for="place in shown" :key="first + place"><slot :index="first + place - 1" /></template>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.ui-virtual-list {
  min-height: 0;
  overflow: hidden scroll;
  overflow-anchor: none;
}
.window {
  position: sticky;
  top: 0;
  overflow: clip;
}
</style>
