<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { useElementSize } from '@vueuse/core';
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import { offerMenu, runAction } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { move } from './frame-edits.ts';
import { useFrameStore } from './frame-store.ts';
import FrameThumbnail from './FrameThumbnail.vue';

/** Only the frames in sight exist in the page, each this many pixels from the next. */
const PITCH = 112;

const work = useProjectStore();
const frames = useFrameStore();
const id = useId();
const list = useTemplateRef('list');
const { width } = useElementSize(list);
const scrolled = ref(0);
const dragged = ref<number>();
const target = ref<number>();
const openMenu = offerMenu(
  msg`Frame`,
  ['frame.add', 'frame.duplicate', 'frame.spread'],
  ['frame.earlier', 'frame.later', 'frame.reverse'],
  ['frame.delete'],
);

const all = computed(() => work.canvas.frames);
const count = computed(() => all.value.length);
/** The selected and the dragged frame stay, for the screen reader and the drag that hold on to them. */
const shown = computed(() => {
  const first = Math.floor(scrolled.value / PITCH);
  const inSight = Array.from({ length: Math.ceil(width.value / PITCH) + 1 }, (_, i) => first + i);
  const wanted = new Set([...inSight, work.frameIndex, dragged.value ?? work.frameIndex]);
  return [...wanted].filter((index) => index < count.value).sort((a, b) => a - b);
});

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
  const at = work.frameIndex;
  const places: Record<string, number> = {
    ArrowLeft: at - 1,
    ArrowRight: at + 1,
    Home: 0,
    End: count.value - 1,
  };
  const actions: Record<string, string> = {
    Delete: 'frame.delete',
    Backspace: 'frame.delete',
    Enter: 'frame.play',
  };
  const [place, action] = [places[event.key], actions[event.key]];
  if (place !== undefined) frames.goTo(place);
  else if (action) void runAction(action);
  else return;
  event.preventDefault();
}

function pickUp(index: number): void {
  frames.stop();
  dragged.value = index;
}

function dragOver(event: DragEvent, index: number): void {
  if (dragged.value === undefined) return;
  event.preventDefault();
  target.value = index;
}

function landing(index: number): string | undefined {
  if (dragged.value === undefined || index !== target.value || index === dragged.value) return undefined;
  return index < dragged.value ? 'lands-before' : 'lands-after';
}

watch(
  [() => work.frameIndex, width],
  ([index]) => {
    if (!list.value) return;
    const left = Math.max(list.value.scrollLeft, (index + 1) * PITCH - width.value);
    list.value.scrollLeft = Math.min(index * PITCH, left);
  },
  { flush: 'post' },
);
</script>

<template>
  <div
    ref="list"
    class="frame-list"
    role="listbox"
    :aria-label="t`Frames`"
    aria-orientation="horizontal"
    :aria-activedescendant="`${id}-${work.frameIndex}`"
    tabindex="0"
    @keydown="onKey"
    @contextmenu="openMenu"
    @scroll="scrolled = list?.scrollLeft ?? 0"
    @wheel.prevent="list?.scrollBy($event.deltaX + $event.deltaY, 0)"
  >
    <div role="presentation" :style="{ width: `${count * PITCH}px`, height: '1px' }" />
    <div
      v-for="index in shown"
      :id="`${id}-${index}`"
      :key="index"
      class="frame"
      :class="landing(index)"
      :style="{ left: `${index * PITCH}px`, width: `${PITCH - 4}px` }"
      role="option"
      :aria-label="t`Frame ${index + 1}, ${all[index]?.durationMs ?? 0} ms`"
      :aria-selected="index === work.frameIndex"
      :aria-posinset="index + 1"
      :aria-setsize="count"
      draggable="true"
      @click="frames.goTo(index)"
      @contextmenu="frames.goTo(index)"
      @dragstart="pickUp(index)"
      @dragover="dragOver($event, index)"
      @drop="dragged !== undefined && move(dragged, index)"
      @dragend="dragged = target = undefined"
    >
      <FrameThumbnail :index="index" />
      <span>{{ index + 1 }}</span>
      <span class="muted">{{ all[index]?.durationMs }} ms</span>
    </div>
  </div>
</template>

<style scoped>
.frame-list {
  position: relative;
  overflow: auto hidden;
  outline-offset: -2px;
  scrollbar-width: thin;
}
.frame {
  position: absolute;
  top: 6px;
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  margin-left: 2px;
  padding: var(--space-1) var(--space-1) 1px;
  border-radius: var(--radius);
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
  line-height: 18px;
  user-select: none;
}
.frame:hover {
  background: var(--color-hover);
}
.frame[aria-selected='true'] {
  background: var(--color-accent-soft);
  box-shadow: inset 0 0 0 1px var(--color-accent);
}
.frame.lands-before {
  box-shadow: -2px 0 0 var(--color-accent);
}
.frame.lands-after {
  box-shadow: 2px 0 0 var(--color-accent);
}
</style>
