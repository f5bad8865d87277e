<script setup lang="ts">
import type { ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { t } from '../../../language/index.ts';
import { UiField, UiSection, UiSelect } from '../../../ui/index.ts';
import { choices } from './choices.ts';
import FontField from './FontField.vue';
import { fieldsOf } from '../edits/item-fields.ts';

const FORMATS = choices({
  '24h': msg`24-hour`,
  '24h-day': msg`24-hour with day`,
  '12h': msg`12-hour`,
  '12h-day': msg`12-hour with day`,
});

const { item } = defineProps<{ item: ItemOf<'clock'> }>();
const format = fieldsOf(() => item)('format', msg`Change clock format`);
</script>

<template>
  <UiSection :title="t`Content`">
    <UiField :label="t`Format`"
      ><UiSelect v-model="format" :label="t`Clock format`" :options="FORMATS"
    /></UiField>
    <FontField :item />
  </UiSection>
</template>
