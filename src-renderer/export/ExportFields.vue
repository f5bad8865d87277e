<script setup lang="ts">
import { t } from '../language/index.ts';
import { UiField, UiNumberField, UiSelect, UiSwitch } from '../ui/index.ts';
import { useExportStore } from './store.ts';

const exporting = useExportStore();
</script>

<template>
  <div class="fields">
    <UiField v-for="{ option, field, value } in exporting.settings" :key="option.id" :label="t(option.label)">
      <UiSelect
        v-if="field.kind === 'choice'"
        :label="t(option.label)"
        :options="field.choices"
        :model-value="value"
        @update:model-value="exporting.set(option.id, $event)"
      />
      <UiNumberField
        v-else-if="field.kind === 'number'"
        :label="t(option.label)"
        :min="field.min"
        :max="field.max"
        :disabled="field.min === field.max"
        :model-value="Number(value)"
        @update:model-value="exporting.set(option.id, String($event))"
      />
      <UiSwitch
        v-else
        :label="t(option.label)"
        :model-value="value === 'yes'"
        @update:model-value="exporting.set(option.id, $event ? 'yes' : 'no')"
      />
    </UiField>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2) var(--space-5);
}
</style>
