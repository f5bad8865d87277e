<script setup lang="ts">
import type { TextItem } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { t } from '../../../language/index.ts';
import { UiField, UiNumberField, UiSelect } from '../../../ui/index.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import { choices } from './choices.ts';

const STYLES = choices({
  none: msg`None`,
  underline: msg`Underline`,
  blink: msg`Blinking cell`,
  both: msg`Underline and blink`,
});

const { item } = defineProps<{ item: TextItem }>();
const cursor = fieldsOf(() => item)('cursor', msg`Change cursor`);

function setStyle(style: 'none' | NonNullable<TextItem['cursor']>['style']): void {
  cursor.value = style === 'none' ? undefined : { character: cursor.value?.character ?? 1, style };
}
</script>

<template>
  <UiField :label="t`Cursor`">
    <UiSelect
      :model-value="cursor?.style ?? 'none'"
      :label="t`Cursor`"
      :options="STYLES"
      @update:model-value="setStyle"
    />
  </UiField>
  <UiField v-if="cursor" :label="t`Character`">
    <UiNumberField
      :model-value="cursor.character"
      :label="t`Character under the cursor`"
      :min="1"
      :max="10001"
      @update:model-value="cursor = { ...cursor, character: $event }"
    />
  </UiField>
</template>
