<script setup lang="ts">
import type { Component } from 'vue';
import { disabledIf } from './disabled.ts';

const { variant = 'secondary', type = 'button' } = defineProps<{
  variant?: 'primary' | 'secondary' | 'ghost';
  type?: 'button' | 'submit';
  icon?: Component;
  disabled?: boolean;
  /** For a label that holds a user's words, and so may be of any length. */
  wraps?: boolean;
}>();
</script>

<template>
  <button :type="type" class="ui-button" :class="[variant, { wraps }]" v-bind="disabledIf(disabled)">
    <component :is="icon" v-if="icon" :size="14" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.ui-button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 var(--space-3);
  border-radius: var(--radius);
  font-weight: 500;
  white-space: nowrap;
}
.ui-button.wraps {
  height: auto;
  min-height: var(--control-height);
  padding-block: var(--space-1);
  white-space: normal;
}
.ui-button:hover:not([aria-disabled]) {
  background-image: linear-gradient(var(--color-hover), var(--color-hover));
}
.secondary {
  background-color: light-dark(var(--color-raised), var(--color-control));
  box-shadow: inset 0 0 0 1px light-dark(var(--color-border), var(--color-hover));
}
.primary {
  background-color: var(--color-accent-fill);
  color: var(--color-on-accent);
  outline-offset: 1px;
}
.ghost {
  padding: 0 var(--space-2);
}
</style>
