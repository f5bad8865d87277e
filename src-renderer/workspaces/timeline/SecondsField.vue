<script setup lang="ts">
import { MAX_FRAME_MS } from '@vfd-studio/design/model';
import { UiNumberField } from '../../ui/index.ts';

/** Shows milliseconds as seconds, in tenths. */
const { minMs = 0, maxMs = MAX_FRAME_MS } = defineProps<{ label: string; minMs?: number; maxMs?: number }>();
const ms = defineModel<number>({ required: true });

/** On leaving it, the field rounds even a value that was not touched. */
function commit(typed: number): void {
  const typedMs = Math.round(typed * 1000);
  if (typedMs !== Math.max(minMs, Math.round(ms.value / 100) * 100)) ms.value = typedMs;
}
</script>

<template>
  <UiNumberField
    :model-value="ms / 1000"
    :label
    :min="minMs / 1000"
    :max="maxMs / 1000"
    :step="0.1"
    unit="s"
    @update:model-value="commit"
  />
</template>
