<script setup lang="ts">
import { surroundingsOf } from '@vfd-studio/design/draw';
import { fontCell, kindOf, SCALES } from '@vfd-studio/design/model';
import type { Rect } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed, onMounted, onScopeDispose, useTemplateRef, watchEffect, type CSSProperties } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { hasText, useDesignStore } from '../store.ts';

/** The advance of the typing font, as a share of its size. */
const ADVANCE = 0.6;

const { place } = defineProps<{ place: (area: Rect) => CSSProperties }>();
const [work, design] = [useProjectStore(), useDesignStore()];
const field = useTemplateRef('field');
const id = design.typingId;
const item = computed(() => (work.item && work.item.id === id && hasText(work.item) ? work.item : undefined));

const text = computed({
  get: () => item.value?.text ?? '',
  set: (typed) => item.value && work.putItems(msg`Edit text`, [{ ...item.value, text: typed }], `text ${id}`),
});

const style = computed((): CSSProperties => {
  const typed = item.value;
  if (!typed) return {};
  const own = typed.kind === 'text' ? typed : undefined;
  const [font, scale] = [fontCell(typed.font, work.project.fonts), SCALES[own?.size ?? 'normal']];
  const [width, height] = [font.width * scale.x, font.height * scale.y];
  const cell = place({ x: 0, y: 0, width, height });
  // With its fields as they are typed. A text without a box gets room for the next character.
  const area = kindOf(typed).bounds(typed, surroundingsOf(work.project), work.frameIndex);
  return {
    ...place({
      ...area,
      width: area.width + (own && !own.box ? width : 0),
      height: Math.max(area.height, height),
    }),
    fontSize: `min(${cell.width} / ${ADVANCE} * 0.96, ${cell.height} * 0.9)`,
    lineHeight: cell.height,
    textAlign: own?.align === 'centre' ? 'center' : own?.align,
    whiteSpace: own?.box ? 'pre-wrap' : 'pre',
  };
});

function onKey(event: KeyboardEvent): void {
  // The canvas would nudge.
  if (event.key.startsWith('Arrow')) event.stopPropagation();
  if (event.key === 'Escape' && !event.isComposing) field.value?.parentElement?.focus();
}

/** A text that is left empty could be neither seen nor picked, so it goes. */
function finish(): void {
  if (design.typingId !== id) return;
  design.typingId = undefined;
  const left = work.canvas.items.find((one) => one.id === id);
  if (left?.kind !== 'text' || left.text !== '') return;
  const items = work.canvas.items.filter((one) => one !== left);
  work.editCanvas(msg`Edit text`, (draft) => void (draft.items = items), `text ${id}`);
}

onMounted(() => {
  field.value?.focus();
  field.value?.select();
});
watchEffect(() => item.value ?? finish());
onScopeDispose(finish);
</script>

<template>
  <textarea
    ref="field"
    v-model="text"
    class="in-place"
    :aria-label="t`Text on the canvas`"
    maxlength="10000"
    spellcheck="false"
    :style="style"
    @pointerdown.stop
    @keydown="onKey"
    @blur="finish"
  />
</template>

<style scoped>
textarea.in-place.in-place {
  padding: 0;
  overflow: hidden;
  border: 0;
  outline: 2px solid var(--color-accent);
  background: var(--color-glass);
  color: var(--color-on-accent);
  font-family: var(--font-mono);
  resize: none;
  pointer-events: auto;
}
</style>
