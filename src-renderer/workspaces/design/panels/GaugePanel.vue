<script setup lang="ts">
import { MOST_DIAL_CELLS, type ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSegmented } from '../../../ui/index.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import { choices } from './choices.ts';
import WidgetFields from './WidgetFields.vue';

const LOOKS = choices({ arc: msg`Arc`, needle: msg`Needle` });

const { item } = defineProps<{ item: ItemOf<'gauge'> }>();
const work = useProjectStore();
const look = fieldsOf(() => item)('look', msg`Change look`);
</script>

<template>
  <WidgetFields :item="item">
    <UiField :label="t`Style`"><UiSegmented v-model="look" :label="t`Style`" :options="LOOKS" /></UiField>
    <p v-if="work.spec.glass.cell" class="muted">
      {{
        t`Up to ${MOST_DIAL_CELLS} cells, each takes a user character. A larger gauge is an arch of whole cells.`
      }}
    </p>
  </WidgetFields>
</template>
