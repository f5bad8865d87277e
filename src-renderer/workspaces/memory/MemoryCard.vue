<script setup lang="ts">
defineProps<{ title: string; status: string; over?: boolean }>();
</script>

<template>
  <section class="ui-card card" :aria-label="title">
    <header class="ui-card-header">
      <h2 class="truncate">{{ title }}</h2>
      <span role="status" :class="over ? 'over' : 'muted'">{{ status }}</span>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
.card {
  padding: var(--space-1) var(--space-3) var(--space-3);
}
header {
  margin-bottom: calc(-1 * var(--space-1));
}
span {
  font-variant-numeric: tabular-nums;
}
.over {
  color: var(--color-danger);
}
.card :deep(.bar) {
  position: relative;
  display: flex;
  flex: none;
  height: 20px;
  overflow: hidden;
  border-radius: 4px;
  background: var(--color-control);
}
.card :deep(.bar > *) {
  min-width: 3px;
  background: var(--tint);
  box-shadow: 1px 0 var(--color-panel);
}
.card :deep(.note) {
  color: var(--color-text-muted);
  font-size: var(--text-small);
}
.card :deep(.swatch) {
  display: inline-block;
  flex: none;
  width: 8px;
  height: 8px;
  border-radius: 2px;
  background: var(--tint);
}
</style>
