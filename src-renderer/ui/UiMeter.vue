<script setup lang="ts">
const { role = 'meter' } = defineProps<{
  label: string;
  value: number;
  max: number;
  role?: 'meter' | 'progressbar';
}>();
</script>

<template>
  <span
    class="ui-meter"
    :class="{ over: value > max }"
    :role="role"
    :aria-label="label"
    :aria-valuenow="value"
    aria-valuemin="0"
    :aria-valuemax="max"
  >
    <span :style="{ width: `${max > 0 ? Math.min(100, (100 * value) / max) : 0}%` }" />
  </span>
</template>

<style scoped>
.ui-meter {
  display: flex;
  flex: none;
  width: 40px;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--color-border);
}
.ui-meter > span {
  background: var(--color-text-muted);
}
[role='progressbar'] {
  width: 120px;
}
[role='progressbar'] > span {
  background: var(--color-accent);
}
.over > span {
  background: var(--color-danger);
}
</style>
