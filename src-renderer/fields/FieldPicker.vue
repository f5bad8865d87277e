<script setup lang="ts">
import { typeOf, type FieldType } from '@vfd-studio/design/model';
import { msg, type Words } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../language/index.ts';
import { useValuesStore } from '../stores/values.ts';
import { UiSelect } from '../ui/index.ts';
import { newField } from './edits.ts';
import { FIELD_TYPES, TYPE_LABELS } from './wording.ts';

/** Chooses one of the project's fields, or makes a new one. */
const { types = FIELD_TYPES, label = undefined } = defineProps<{
  types?: readonly FieldType[];
  label?: string;
}>();
const name = defineModel<string | undefined>({ required: true });
const values = useValuesStore();

/** A name is a string, so a number stands for the type of a new field, or for none. */
const NONE = -1;
const options = computed((): { value: string | number; label: Words; group?: Words }[] => {
  const fitting = values.saved.filter((field) => types.includes(typeOf(field))).map((field) => field.name);
  const isLost = name.value && !fitting.includes(name.value);
  return [
    ...(name.value ? [] : [{ value: NONE, label: msg`Choose a field` }]),
    ...(isLost ? [{ value: name.value ?? '', label: msg`${name.value ?? ''} (missing)` }] : []),
    ...fitting.map((value) => ({ value, label: value })),
    ...types.map((type, value) => ({ value, label: TYPE_LABELS[type].add, group: msg`Add field` })),
  ];
});

function choose(chosen: string | number): void {
  const type = typeof chosen === 'number' ? types[chosen] : undefined;
  if (type) name.value = newField(type);
  else if (typeof chosen === 'string') name.value = chosen;
}
</script>

<template>
  <UiSelect :model-value="name || NONE" :label="label ?? t`Field`" :options @update:model-value="choose" />
</template>
