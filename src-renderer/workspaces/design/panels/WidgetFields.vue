<script setup lang="ts">
import { kindOf, type ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import FieldPicker from '../../../fields/FieldPicker.vue';
import { t } from '../../../language/index.ts';
import { UiField, UiSection, UiSwitch } from '../../../ui/index.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import LevelField from './LevelField.vue';

const { item } = defineProps<{ item: ItemOf<'bar' | 'gauge' | 'graph'> }>();
const field = fieldsOf(() => item);
const shown = field('field', msg`Change field`);
const level = field('level', msg`Change grey level`);
const track = field('track', msg`Change look`);
</script>

<template>
  <UiSection :title="t`Look`">
    <UiField :label="t`Field`"
      ><FieldPicker v-model="shown" :types="kindOf(item).fieldTypes ?? []"
    /></UiField>
    <slot />
    <UiField :label="t`Track`"><UiSwitch v-model="track" :label="t`Track`" /></UiField>
    <LevelField v-model="level" :least="2" />
  </UiSection>
</template>
