<script setup lang="ts">
import { Check } from 'lucide-vue-next';

/** One of the numbered steps. Its number becomes a tick once it is `done`. */
defineProps<{ step: number; title: string; done?: boolean }>();
</script>

<template>
  <section class="ui-card flash-card" :aria-label="title">
    <header class="ui-card-header">
      <span class="step" :class="{ done }" aria-hidden="true">
        <Check v-if="done" :size="14" />
        <template v-else>{{ step }}</template>
      </span>
      <h2>{{ title }}</h2>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
.flash-card {
  padding: var(--space-3) var(--space-4) var(--space-4);
}
h2 {
  font-size: var(--text-large);
}
.step {
  display: grid;
  place-items: center;
  width: 22px;
  height: 22px;
  border-radius: 50%;
  background: var(--color-control);
  font-weight: var(--weight-strong);
}
.done {
  background: var(--color-accent-fill);
  color: var(--color-on-accent);
}
</style>

<style>
.flash-facts {
  display: grid;
  grid-template-columns: minmax(64px, max-content) minmax(0, 1fr);
  gap: var(--space-1) var(--space-2);
  margin: 0;
}
.flash-facts dt {
  color: var(--color-text-muted);
}
.flash-facts dd {
  margin: 0;
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
