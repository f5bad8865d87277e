<script setup lang="ts">
import { listFonts } from '@vfd-studio/design/fonts';
import { createId, type Item } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import FontStrip from '../../../inputs/FontStrip.vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSelect } from '../../../ui/index.ts';
import { changeItem } from '../edits/item-fields.ts';

const { item } = defineProps<{ item: Extract<Item, { font: string }> }>();
const work = useProjectStore();
const fonts = computed(
  () => new Map(listFonts(work.project).map((font) => [font.id, { ...font, value: font.id }])),
);

function choose(id: string): void {
  const design = fonts.value.get(id)?.design;
  const copy = design && { ...design, id: createId() };
  changeItem(msg`Change font`, item, { font: copy?.id ?? id }, undefined, (draft) => {
    if (copy) draft.fonts.push(copy);
  });
}
</script>

<template>
  <UiField :label="t`Font`">
    <UiSelect
      :model-value="item.font"
      :label="t`Font`"
      :options="[...fonts.values()]"
      @update:model-value="choose"
    >
      <template #beside="{ value }"><FontStrip :rows="fonts.get(value)?.sample() ?? []" /></template>
    </UiSelect>
  </UiField>
</template>
