<script setup lang="ts">
import type { Problem } from '@vfd-studio/design/compile';
import { t } from '../language/index.ts';
import { useFixingStore } from '../stores/fixing.ts';
import { UiButton } from '../ui/index.ts';

/** Problems beside their cause, each with its fix or else its remedy. */
defineProps<{ problems: readonly Problem[] }>();
const { applyFix } = useFixingStore();
</script>

<template>
  <div
    v-for="({ message, remedy, severity, fix }, index) in problems"
    :key="index"
    class="problem"
    :class="severity"
  >
    <p>{{ t(message) }}</p>
    <p v-if="!fix || severity === 'warning'" class="muted">{{ t(remedy) }}</p>
    <UiButton v-if="fix" wraps @click="applyFix(fix)">{{ t(fix.label) }}</UiButton>
  </div>
</template>

<style scoped>
.problem {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  padding-left: var(--space-2);
  border-left: 2px solid var(--color-warning);
  overflow-wrap: anywhere;
}
.problem.error {
  border-color: var(--color-danger);
}
</style>
