<script setup lang="ts">
import { findField, MAX_PITCH, type ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiNumberField, UiSegmented } from '../../../ui/index.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import { choices } from './choices.ts';
import WidgetFields from './WidgetFields.vue';

const LOOKS = choices({ bars: msg`Bars`, line: msg`Line` });

const { item } = defineProps<{ item: ItemOf<'graph'> }>();
const work = useProjectStore();
const field = fieldsOf(() => item);
const look = field('look', msg`Change look`);
const pitch = field('pitch', msg`Change look`);
const hasPitch = computed(
  () => !work.spec.glass.cell && findField(work.project, item.field)?.type !== 'series',
);
</script>

<template>
  <WidgetFields :item="item">
    <UiField :label="t`Style`"><UiSegmented v-model="look" :label="t`Style`" :options="LOOKS" /></UiField>
    <UiField v-if="hasPitch" :label="t`Each point`">
      <UiNumberField v-model="pitch" :label="t`Each point`" :unit="t`dots`" :min="1" :max="MAX_PITCH" />
    </UiField>
  </WidgetFields>
</template>
