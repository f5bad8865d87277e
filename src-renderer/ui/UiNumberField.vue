<script setup lang="ts">
import { NumberFieldInput, NumberFieldRoot } from 'reka-ui';

const {
  step = 1,
  prefix = '',
  unit = '',
} = defineProps<{
  label: string;
  min?: number;
  max?: number;
  step?: number;
  /** A short name shown inside the field, such as X. */
  prefix?: string;
  unit?: string;
  disabled?: boolean;
}>();
const FORMAT = { useGrouping: false };
const value = defineModel<number>({ required: true });

function commit(typed: number | undefined): void {
  if (typed !== undefined && Number.isFinite(typed) && typed !== value.value) value.value = typed;
}

/** An emptied field commits nothing, so it shows the value again. */
function restore(event: FocusEvent): void {
  if (event.target instanceof HTMLInputElement && !event.target.value) {
    event.target.value = String(value.value);
    event.target.dispatchEvent(new Event('input'));
  }
}
</script>

<template>
  <NumberFieldRoot
    class="ui-input"
    :model-value="value"
    :min="min"
    :max="max"
    :step="step"
    :disabled="disabled"
    :aria-disabled="disabled || undefined"
    :format-options="FORMAT"
    @update:model-value="commit"
    @focusout="restore"
  >
    <span v-if="prefix" class="muted" aria-hidden="true">{{ prefix }}</span>
    <NumberFieldInput class="digits" :aria-label="label" />
    <span v-if="unit" class="muted" aria-hidden="true">{{ unit }}</span>
  </NumberFieldRoot>
</template>

<style scoped>
.digits {
  flex: 1;
  width: 0;
  height: 100%;
  outline: none;
  font-variant-numeric: tabular-nums;
}
</style>
