<script setup lang="ts" generic="T extends string | number">
import type { Words } from '@vfd-studio/protocol';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import type { Component } from 'vue';
import { t } from '../language/index.ts';

defineProps<{ label: string; options: readonly { value: T; label: Words; icon?: Component }[] }>();
const chosen = defineModel<T>({ required: true });
</script>

<template>
  <RadioGroupRoot v-model="chosen" class="ui-segmented" orientation="horizontal" :aria-label="label">
    <RadioGroupItem
      v-for="option in options"
      :key="option.value"
      class="ui-segment"
      :value="option.value"
      :aria-label="t(option.label)"
    >
      <component :is="option.icon" v-if="option.icon" :size="14" aria-hidden="true" />
      <template v-else>{{ t(option.label) }}</template>
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style>
.ui-segmented {
  display: flex;
  height: var(--control-height);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--color-control);
}
.ui-segment {
  display: grid;
  flex: 1;
  place-items: center;
  padding: 0 var(--space-2);
  border-radius: var(--space-1);
  color: var(--color-text-muted);
  white-space: nowrap;
}
.ui-segment[aria-checked='true'] {
  background: var(--color-panel);
  color: var(--color-text);
  box-shadow: 0 0 0 1px var(--color-border);
}
</style>
