<script setup lang="ts">
defineProps<{ label: string; showLabel?: boolean }>();
const on = defineModel<boolean>({ required: true });
</script>

<template>
  <button
    type="button"
    role="switch"
    class="ui-switch"
    :aria-checked="on"
    :aria-label="label"
    @click="on = !on"
  >
    <span class="track" />
    <span v-if="showLabel">{{ label }}</span>
  </button>
</template>

<style scoped>
.ui-switch {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
  height: var(--control-height);
  border-radius: var(--radius);
  outline-offset: 2px;
}
.track {
  width: 28px;
  height: 16px;
  padding: 2px;
  border-radius: 8px;
  background: var(--color-border-strong);
  transition: background 0.12s;
}
.track::after {
  content: '';
  display: block;
  width: 12px;
  height: 12px;
  border-radius: 50%;
  background: var(--color-on-accent);
  transition: translate 0.12s;
}
[aria-checked='true'] .track {
  background: var(--color-accent-fill);
}
[aria-checked='true'] .track::after {
  translate: 12px;
}
</style>
