<script setup lang="ts">
import type { FieldSources } from '@vfd-studio/api';
import { computed } from 'vue';
import { t } from '../language/index.ts';
import { UiButton } from '../ui/index.ts';
import { useUnitFieldsStore } from './fields-store.ts';
import { useProductionStore } from './store.ts';
import { fieldsInWords } from './wording.ts';

/** What the log says about the values that are still to come. */
const [production, fields] = [useProductionStore(), useUnitFieldsStore()];
const supply = computed(() => production.state?.supply);
const settle = (otherJobs: FieldSources['otherJobs']): Promise<unknown> =>
  fields.use({ ...fields.sources, otherJobs });
</script>

<template>
  <div v-if="supply?.clash" class="clash" role="alert">
    <p class="text-warning">
      {{ t`The job "${supply.clash.job}" has already used ${supply.clash.field} ${supply.clash.value}.` }}
    </p>
    <UiButton variant="primary" wraps @click="settle('carry-on')">{{
      supply.clash.carryOn ? t`Carry on from ${fieldsInWords(supply.clash.carryOn)}` : t`Pass over its values`
    }}</UiButton>
    <UiButton @click="settle('reuse')">{{ t`Use them again` }}</UiButton>
  </div>
  <p v-for="(note, index) in supply?.notes" :key="index" class="muted">{{ t(note) }}</p>
</template>

<style scoped>
.clash {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-2);
}
.clash p {
  width: 100%;
}
</style>
