<script setup lang="ts">
import type { ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { ref, watch } from 'vue';
import FieldPicker from '../../../fields/FieldPicker.vue';
import { t } from '../../../language/index.ts';
import { UiField, UiSection, UiSelect } from '../../../ui/index.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import { choices } from './choices.ts';
import PictureFields from './PictureFields.vue';
import StyleField from './StyleField.vue';

const CHOOSERS = choices({ time: msg`Play by time`, value: msg`Follow a value` });

const { item } = defineProps<{ item: ItemOf<'picture'> }>();
const field = fieldsOf(() => item)('field', msg`Choose what sets the frame`);
/** It is `value` also while the field is yet to be chosen. */
const chooser = ref<'time' | 'value'>('time');
watch([() => item.id, field], () => (chooser.value = field.value === undefined ? 'time' : 'value'), {
  immediate: true,
});
watch(chooser, (chosen) => {
  if (chosen === 'time' && field.value !== undefined) field.value = undefined;
});
</script>

<template>
  <UiSection :title="t`Content`">
    <PictureFields :item />
    <UiField :label="t`Frames`"
      ><UiSelect v-model="chooser" :label="t`What sets the frame`" :options="CHOOSERS"
    /></UiField>
    <UiField v-if="chooser === 'value'" :label="t`Field`">
      <FieldPicker v-model="field" :types="['number', 'switch']" />
    </UiField>
    <StyleField :item />
  </UiSection>
</template>
