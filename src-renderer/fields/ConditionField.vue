<script setup lang="ts">
import {
  COMPARISONS,
  findField,
  holds,
  MAX_FIELD_LENGTH,
  typeOf,
  type Condition,
  type Field,
} from '@vfd-studio/design/model';
import { computed, ref } from 'vue';
import { t } from '../language/index.ts';
import { useValuesStore } from '../stores/values.ts';
import { UiNumberField, UiSelect, UiSwitch, UiTextField } from '../ui/index.ts';
import FieldPicker from './FieldPicker.vue';
import { COMPARISON_LABELS } from './wording.ts';

/** A condition that can be switched on. `isTyped` marks a change that is one of a run of keys. */
const { condition = undefined } = defineProps<{ label: string; condition?: Condition }>();
const emit = defineEmits<{ change: [condition: Condition | undefined, isTyped?: boolean] }>();
const values = useValuesStore();

const NEEDS_VALUE: readonly Condition['is'][] = ['above', 'below', 'at-least', 'at-most', 'equal', 'unequal'];
/** Switched on, with no field chosen yet. */
const isChoosing = ref(false);
const named = (name: string | undefined): Field | undefined => findField({ fields: values.saved }, name);
const field = computed(() => named(condition?.field));
const suiting = (to: Field): readonly Condition['is'][] => COMPARISONS[typeOf(to)];
const comparisons = computed(() =>
  [...new Set(field.value && condition ? [...suiting(field.value), condition.is] : [])].map((value) => ({
    value,
    label: COMPARISON_LABELS[value],
  })),
);

/** Keeps as much of the present condition as suits the field. */
function choose(name: string | undefined, wanted = condition?.is): void {
  const to = named(name);
  if (!to) return;
  const is = suiting(to).find((one) => one === wanted) ?? COMPARISONS[typeOf(to)][0];
  const sample = to.type === 'number' ? to.sample : String(to.sample);
  const value = typeof condition?.value === typeof sample ? condition?.value : sample;
  isChoosing.value = false;
  emit('change', { field: to.name, is, ...(NEEDS_VALUE.includes(is) && { value }) });
}

function toggle(on: boolean): void {
  isChoosing.value = on;
  if (condition) emit('change', undefined);
}
</script>

<template>
  <UiSwitch
    :model-value="isChoosing || condition !== undefined"
    :label
    show-label
    @update:model-value="toggle"
  />
  <FieldPicker
    v-if="isChoosing || condition"
    :model-value="condition?.field"
    :label="t`Field of the condition`"
    @update:model-value="choose($event)"
  />
  <template v-if="condition && field">
    <div class="ui-line">
      <UiSelect
        :model-value="condition.is"
        :label="t`Comparison`"
        :options="comparisons"
        @update:model-value="choose(condition.field, $event)"
      />
      <template v-if="NEEDS_VALUE.includes(condition.is)">
        <UiNumberField
          v-if="field.type === 'number'"
          :model-value="Number(condition.value)"
          :label="t`Compared with`"
          :step="1 / 10 ** field.decimals"
          @update:model-value="emit('change', { ...condition, value: $event })"
        />
        <UiTextField
          v-else
          :model-value="String(condition.value ?? '')"
          :label="t`Compared with`"
          :maxlength="MAX_FIELD_LENGTH"
          @update:model-value="emit('change', { ...condition, value: $event }, true)"
        />
      </template>
    </div>
    <p class="muted state">
      {{ holds(values.shown, condition) ? t`True of the present value.` : t`Not true of the present value.` }}
    </p>
  </template>
</template>

<style scoped>
.state {
  font-size: var(--text-small);
}
</style>
