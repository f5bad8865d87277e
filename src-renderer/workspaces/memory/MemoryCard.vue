<script setup lang="ts">
defineProps<{ title: string; status: string; over?: boolean }>();
</script>

<template>
  <section class="card" :aria-label="title">
    <header>
      <h2 class="truncate">{{ title }}</h2>
      <span role="status" :class="over ? 'over' : 'muted'">{{ status }}</span>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  min-width: 0;
  padding: var(--space-1) var(--space-3) var(--space-3);
  border: 1px solid var(--color-border);
  border-radius: var(--radius-large);
  background: var(--color-panel);
}
header {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  height: var(--control-height);
  margin-bottom: calc(-1 * var(--space-1));
}
h2 {
  flex: 1;
  font-weight: var(--weight-strong);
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
