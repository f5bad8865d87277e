<script setup lang="ts">
import type { Font } from '@vfd-studio/design/model';
import { Message } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import { onScopeDispose, useTemplateRef } from 'vue';
import { t } from '../../language/index.ts';
import { useProjectStore, type Gesture } from '../../stores/project.ts';
import { useFontStore } from './store.ts';

/** A line over the glyph. Its handle lies outside the cell, where it is in no tool's way. */
const { label, step, axis, value, span, min, max, change } = defineProps<{
  label: string;
  /** The undo label of a move. */
  step: Message;
  axis: 'x' | 'y';
  value: number;
  /** The dots that the canvas shows along the axis. */
  span: number;
  min: number;
  max: number;
  change: (font: Font, value: number) => Font;
}>();
const emit = defineEmits<{ dragging: [dragging: boolean] }>();
const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

const fonts = useFontStore();
const sheet = useTemplateRef('sheet');

const limited = (wanted: number): number => Math.max(min, Math.min(wanted, max));
let drag: { readonly gesture: Gesture; readonly font: Font; readonly from: number } | undefined;

function press(event: PointerEvent): void {
  if (event.button !== 0 || !fonts.font || !(event.target instanceof HTMLElement)) return;
  event.target.setPointerCapture(event.pointerId);
  event.target.focus();
  drag = { gesture: useProjectStore().beginGesture(step), font: fonts.font, from: value };
  emit('dragging', true);
}

function move({ clientX, clientY }: PointerEvent): void {
  if (!drag || !sheet.value) return;
  const { left, top, width, height } = sheet.value.getBoundingClientRect();
  const to = limited(Math.round(span * (axis === 'x' ? (clientX - left) / width : (clientY - top) / height)));
  drag.gesture.update(fonts.replacing(to === drag.from ? drag.font : change(drag.font, to)));
}

function end(keep: boolean): void {
  if (!drag) return;
  drag.gesture[keep ? 'commit' : 'cancel']();
  drag = undefined;
  emit('dragging', false);
}

function nudge(event: KeyboardEvent): void {
  const by = KEYS[event.key];
  if (!by) return;
  event.stopPropagation();
  if (limited(value + by) !== value) fonts.editFont(step, (font) => change(font, value + by));
}

useEventListener(window, 'keydown', ({ key }) => key === 'Escape' && end(false));
onScopeDispose(() => end(false));
</script>

<template>
  <div ref="sheet" class="sheet">
    <div class="guide" :class="axis" :style="{ [axis === 'x' ? 'left' : 'top']: `${(100 * value) / span}%` }">
      <div
        class="handle"
        role="slider"
        tabindex="0"
        :aria-label="t`${label} guide`"
        :aria-orientation="axis === 'x' ? 'horizontal' : 'vertical'"
        :aria-valuenow="value"
        :aria-valuemin="min"
        :aria-valuemax="max"
        @pointerdown.stop="press"
        @pointermove="move"
        @pointerup="end(true)"
        @pointercancel="end(false)"
        @keydown="nudge"
      >
        {{ label }} {{ value }}
      </div>
    </div>
  </div>
</template>

<style scoped>
.sheet,
.guide,
.handle {
  position: absolute;
}
.guide {
  background: var(--color-accent);
}
.x {
  inset-block: 0;
  width: 1px;
}
.y {
  inset-inline: 0;
  height: 1px;
}
.handle {
  padding: 0 var(--space-1);
  border-radius: var(--radius);
  background: var(--color-accent-fill);
  color: var(--color-on-accent);
  font-size: var(--text-small);
  line-height: 16px;
  white-space: nowrap;
  pointer-events: auto;
  user-select: none;
}
.x .handle {
  left: 100%;
  cursor: ew-resize;
}
.y .handle {
  right: 100%;
  bottom: 0;
  cursor: ns-resize;
}
</style>
