<script setup lang="ts">
import { type ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { t } from '../../../language/index.ts';
import { UiField, UiSection, UiSwitch } from '../../../ui/index.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import LevelField from './LevelField.vue';

const { item } = defineProps<{ item: ItemOf<'bar' | 'gauge' | 'graph'> }>();
const field = fieldsOf(() => item);
const level = field('level', msg`Change grey level`);
const track = field('track', msg`Change look`);
</script>

<template>
  <UiSection :title="t`Look`">
    <slot />
    <UiField :label="t`Track`"><UiSwitch v-model="track" :label="t`Track`" /></UiField>
    <LevelField v-model="level" :least="2" />
  </UiSection>
</template>
