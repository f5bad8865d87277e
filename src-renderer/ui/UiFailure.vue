<script setup lang="ts">
import type { Words } from '@vfd-studio/protocol';
import { CircleAlert } from 'lucide-vue-next';
import { t } from '../language/index.ts';

defineProps<{ message: Words; remedy: Words }>();
</script>

<template>
  <div class="ui-failure" role="alert">
    <CircleAlert :size="16" aria-hidden="true" />
    <div>
      <p>{{ t(message) }}</p>
      <p class="muted">{{ t(remedy) }}</p>
    </div>
  </div>
</template>

<style scoped>
.ui-failure {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--color-danger) 10%, transparent);
  user-select: text;
}
.lucide {
  color: var(--color-danger);
}
</style>
