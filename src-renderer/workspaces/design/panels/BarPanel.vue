<script setup lang="ts">
import { MAX_SEGMENT, type ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiNumberField, UiSelect, UiSwitch } from '../../../ui/index.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import { choices } from './choices.ts';
import WidgetFields from './WidgetFields.vue';

const DIRECTIONS = choices({
  right: msg`Rightwards`,
  left: msg`Leftwards`,
  up: msg`Upwards`,
  down: msg`Downwards`,
});
const FIRST_SEGMENT = 3;

const { item } = defineProps<{ item: ItemOf<'bar'> }>();
const work = useProjectStore();
const field = fieldsOf(() => item);
const direction = field('direction', msg`Change look`);
const segment = field('segment', msg`Change look`);
const isSegmented = computed({
  get: () => item.segment > 0,
  set: (on) => (segment.value = on ? FIRST_SEGMENT : 0),
});
</script>

<template>
  <WidgetFields :item="item">
    <UiField :label="t`Grows`"
      ><UiSelect v-model="direction" :label="t`Grows`" :options="DIRECTIONS"
    /></UiField>
    <UiField :label="t`Segmented`"><UiSwitch v-model="isSegmented" :label="t`Segmented`" /></UiField>
    <UiField v-if="isSegmented && !work.spec.glass.cell" :label="t`Segment`">
      <UiNumberField v-model="segment" :label="t`Segment`" :unit="t`dots`" :min="1" :max="MAX_SEGMENT" />
    </UiField>
  </WidgetFields>
</template>
