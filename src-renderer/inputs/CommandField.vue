<script setup lang="ts">
import { fieldLabel, type CommandForm } from '@vfd-studio/design/output';
import type { FieldInfo } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../language/index.ts';
import { UiField, UiNumberField, UiSelect, UiSwitch, UiTextField } from '../ui/index.ts';
import { counted } from '../ui/quantities.ts';

const { field } = defineProps<{ field: FieldInfo }>();
const value = defineModel<CommandForm[string]>();
const label = computed(() => fieldLabel(field.name));
const hint = computed(() => {
  if (field.kind !== 'bytes') return '';
  const most = counted(field.maxLength, 'byte');
  return field.minLength < field.maxLength ? t`${field.minLength} to ${most}, in hex` : t`${most}, in hex`;
});
</script>

<template>
  <UiField :label :hint :stacked="field.kind === 'bytes'">
    <UiNumberField
      v-if="field.kind === 'number'"
      :model-value="Number(value)"
      :label
      :min="field.min"
      :max="field.max"
      :unit="`${field.min}–${field.max}`"
      @update:model-value="value = $event"
    />
    <UiSelect
      v-else-if="field.kind === 'choice'"
      :model-value="typeof value === 'number' ? value : String(value)"
      :label
      :options="field.choices.map((choice) => ({ value: choice, label: fieldLabel(String(choice)) }))"
      @update:model-value="value = $event"
    />
    <UiSwitch
      v-else-if="field.kind === 'flag'"
      :model-value="value === true"
      :label
      @update:model-value="value = $event"
    />
    <UiTextField
      v-else
      :model-value="String(value)"
      :label
      multiline
      :rows="2"
      @update:model-value="value = $event"
    />
  </UiField>
</template>
