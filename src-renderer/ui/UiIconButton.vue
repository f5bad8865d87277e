<script setup lang="ts">
import type { Component } from 'vue';
import { disabledIf } from './disabled.ts';
import UiTooltip from './UiTooltip.vue';

defineOptions({ inheritAttrs: false });
const { pressed = undefined, side = 'bottom' } = defineProps<{
  icon: Component;
  label: string;
  shortcut?: string;
  /** Set only on a button that stays down. */
  pressed?: boolean;
  disabled?: boolean;
  side?: 'top' | 'right' | 'bottom' | 'left';
}>();
</script>

<template>
  <UiTooltip :text="label" :shortcut="shortcut" :side="side">
    <button
      type="button"
      class="ui-icon-button"
      :aria-label="label"
      :aria-pressed="pressed"
      v-bind="{ ...$attrs, ...disabledIf(disabled) }"
    >
      <component :is="icon" :size="16" aria-hidden="true" />
    </button>
  </UiTooltip>
</template>

<style scoped>
.ui-icon-button {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: var(--control-height);
  height: var(--control-height);
  border-radius: var(--radius);
  color: var(--color-text-muted);
}
.ui-icon-button:hover:where(:not([aria-disabled])) {
  background: var(--color-hover);
  color: var(--color-text);
}
.ui-icon-button[aria-pressed='true'] {
  background: var(--color-accent-soft);
  color: var(--color-accent);
}
</style>
