<script setup lang="ts">
import { t } from '../language/index.ts';

const { hint = '' } = defineProps<{ label: string; hint?: string; stacked?: boolean }>();
</script>

<template>
  <div class="ui-field" :class="{ stacked }">
    <span class="muted">{{ label }}</span>
    <div class="controls ui-line"><slot /></div>
    <p v-if="hint" class="hint muted">{{ t(hint) }}</p>
  </div>
</template>

<style scoped>
.ui-field {
  display: grid;
  grid-template-columns: 64px minmax(0, 1fr);
  align-items: center;
  gap: var(--space-1) var(--space-2);
}
.stacked {
  grid-template-columns: minmax(0, 1fr);
}
.controls > :deep(.ui-segmented) {
  flex: 1;
}
.hint {
  grid-column: 1 / -1;
  font-size: var(--text-small);
}
/* A Japanese label would break inside its word. */
.ui-field:lang(ja):not(.stacked) {
  grid-template-columns: minmax(64px, max-content) minmax(0, 1fr);
}
</style>
