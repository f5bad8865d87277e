<script setup lang="ts">
import { MAX_FIELD_LENGTH, unitsOf, type Field, type Value } from '@vfd-studio/design/model';
import { ref, watch } from 'vue';
import { t } from '../language/index.ts';
import { UiNumberField, UiSlider, UiSwitch, UiTextField } from '../ui/index.ts';

/** The control that suits a field, beside or under the name in its slot. A series is given as typed, and may be wrong. */
const { field } = defineProps<{ field: Field }>();
const emit = defineEmits<{ set: [value: Value] }>();

const written = (): string => (Array.isArray(field.sample) ? field.sample.join(', ') : String(field.sample));
const typed = ref(written());
const isTyping = ref(false);
watch(written, (text) => isTyping.value || (typed.value = text));

function type(text: string): void {
  typed.value = text;
  isTyping.value = field.type === 'series';
  emit('set', text);
}

function leave(): void {
  if (isTyping.value) type(written());
  isTyping.value = false;
}

function slide(value: number): void {
  if (field.type === 'number') emit('set', unitsOf(field, value) / 10 ** field.decimals);
}

/** Typing, or a barcode scanner, replaces the value. */
function selectAll({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement) target.select();
}
</script>

<template>
  <div class="value-control">
    <slot />
    <template v-if="field.type === 'number'">
      <UiNumberField
        class="number"
        :model-value="field.sample"
        :label="field.name"
        :min="field.min"
        :max="field.max"
        :step="1 / 10 ** field.decimals"
        :unit="field.unit.trim().slice(0, 4)"
        @update:model-value="slide"
      />
      <UiSlider
        class="wide slider"
        :model-value="field.sample"
        :label="field.name"
        :min="field.min"
        :max="field.max"
        :step="1 / 10 ** field.decimals"
        @update:model-value="slide"
      />
    </template>
    <UiSwitch
      v-else-if="field.type === 'switch'"
      :model-value="field.sample"
      :label="field.name"
      @update:model-value="emit('set', $event)"
    />
    <UiTextField
      v-else
      class="wide"
      :model-value="typed"
      :label="field.name"
      :maxlength="field.type === 'series' ? undefined : MAX_FIELD_LENGTH"
      :placeholder="field.type === 'series' ? t`Numbers, with commas` : t`Type a value`"
      @update:model-value="type"
      @focus="selectAll"
      @blur="leave"
    />
  </div>
</template>

<style scoped>
.value-control {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  column-gap: var(--space-2);
}
.number {
  width: 80px;
}
.wide {
  grid-column: 1 / -1;
}
.slider {
  height: 20px;
}
</style>
