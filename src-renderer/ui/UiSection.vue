<script setup lang="ts">
/** `list` suits rows that are highlighted nearly from edge to edge. */
defineProps<{ title: string; list?: boolean }>();
</script>

<template>
  <section class="ui-section" :aria-label="title">
    <header>
      <h2 class="truncate">{{ title }}</h2>
      <slot name="actions" />
    </header>
    <div class="content ui-stack" :class="{ list }"><slot /></div>
  </section>
</template>

<style scoped>
.ui-section {
  border-bottom: 1px solid var(--color-border);
}
header {
  display: flex;
  align-items: center;
  height: var(--bar-height);
  padding: 0 var(--space-2) 0 var(--space-3);
}
h2 {
  flex: 1;
  font-weight: var(--weight-strong);
}
.content {
  padding: 0 var(--space-3) var(--space-3);
}
.list {
  gap: 0;
  padding: 0 var(--space-1) var(--space-2);
}
</style>
