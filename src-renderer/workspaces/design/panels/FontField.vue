<script setup lang="ts">
import type { Item } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { fontOptions } from '../../../inputs/font-options.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSelect } from '../../../ui/index.ts';
import { fieldsOf } from '../edits/item-fields.ts';

const { item } = defineProps<{ item: Extract<Item, { font: string }> }>();
const work = useProjectStore();
const font = fieldsOf(() => item)('font', msg`Change font`);
const fonts = computed(() => fontOptions(work.project));
</script>

<template>
  <UiField :label="t`Font`">
    <UiSelect v-model="font" :label="t`Font`" :options="fonts" />
  </UiField>
</template>
