<script setup lang="ts">
import type { TraceRow } from '@vfd-studio/design/output';
import { CornerDownLeft, TriangleAlert } from 'lucide-vue-next';
import { t } from '../../language/index.ts';
import { firstBytes, formatMs } from './wording.ts';

defineProps<{ row: TraceRow }>();
</script>

<template>
  <div class="command-row" role="option">
    <span class="time code muted">{{ formatMs(row.atMs) }}</span>
    <span class="bytes code truncate">{{ firstBytes(row.bytes, 8) }}</span>
    <span class="meaning" :class="row.kind">
      <CornerDownLeft v-if="row.kind === 'reply'" :size="13" aria-hidden="true" />
      <TriangleAlert v-if="row.warning" class="warning" :size="13" role="img" :aria-label="t`Warning`" />
      <span class="words truncate">{{ t(row.meaning) }}</span>
      <span v-if="row.command && row.warning" class="warning truncate">{{ t(row.warning) }}</span>
    </span>
    <span class="muted truncate">{{ row.section }}</span>
  </div>
</template>

<style scoped>
.command-row:hover {
  background: var(--color-hover);
}
.command-row[aria-selected='true'] {
  background: var(--color-accent-soft);
  box-shadow: inset 2px 0 var(--color-accent);
}
.code {
  font: var(--text-small) var(--font-mono);
}
.meaning {
  display: flex;
  align-items: center;
  gap: 6px;
}
.words:has(+ .warning) {
  flex: none;
  max-width: 60%;
}
.reply {
  color: var(--color-accent);
}
.warning,
.skipped {
  color: var(--color-warning);
}
</style>
