<script setup lang="ts">
import { elementBounds, fitBoxToText } from '@vfd-studio/design/draw';
import { fontCell } from '@vfd-studio/design/model';
import type { Rect } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed, onMounted, onScopeDispose, useTemplateRef, watchEffect, type CSSProperties } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useLayoutStore } from '../store.ts';

/** The advance of the typing font, as a share of its size. */
const ADVANCE = 0.6;

const { place } = defineProps<{ place: (area: Rect) => CSSProperties }>();
const [work, layout] = [useProjectStore(), useLayoutStore()];
const field = useTemplateRef('field');
const element = computed(() => {
  const { only, typing } = layout;
  return only && only.id === typing?.id && 'text' in only ? only : undefined;
});

const text = computed({
  get: () => element.value?.text ?? '',
  set(typed) {
    if (!element.value) return;
    const changed = { ...element.value, text: typed };
    const fitted =
      changed.kind === 'textBox' && layout.typing?.grows ? fitBoxToText(work.project, changed) : changed;
    layout.put(msg`Edit text`, [fitted], `text ${changed.id}`);
  },
});

const style = computed((): CSSProperties => {
  const box = element.value;
  if (!box) return {};
  const { width, height } = fontCell(box.font, work.project.fonts);
  const { size, align } = box.kind === 'textBox' ? box : ({ size: 'normal', align: 'left' } as const);
  const cell = place({
    x: 0,
    y: 0,
    width: size === 'normal' ? width : 2 * width,
    height: size === 'double' ? 2 * height : height,
  });
  const area = elementBounds(box, work.project.fonts);
  const widens = layout.typing?.grows === true && area.x + area.width + width <= work.spec.width;
  return {
    ...place(area),
    fontSize: `min(${cell.width} / ${ADVANCE} * 0.96, ${cell.height} * 0.9)`,
    lineHeight: cell.height,
    textAlign: align === 'centre' ? 'center' : align,
    whiteSpace: box.kind === 'scroll' || widens ? 'pre' : 'pre-wrap',
  };
});

function onKey(event: KeyboardEvent): void {
  // The canvas would nudge.
  if (event.key.startsWith('Arrow')) event.stopPropagation();
  if (event.key === 'Escape' && !event.isComposing) field.value?.parentElement?.focus();
}

function finish(): void {
  layout.typing = undefined;
}

onMounted(() => {
  field.value?.focus();
  field.value?.select();
});
watchEffect(() => element.value ?? finish());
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
