<script setup lang="ts">
import { withTextSize } from '@vfd-studio/design/edit';
import type { ElementOf } from '@vfd-studio/design/model';
import { computed } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiSegmented, UiSelect, UiTextField } from '../../ui/index.ts';
import { fontOptions } from '../../inputs/font-options.ts';
import { useLayoutStore } from './store.ts';
import { ALIGNS, FORMATS, SIZES } from './wording.ts';

defineProps<{ element: ElementOf<'textBox' | 'scroll' | 'clock'> }>();
const [work, layout] = [useProjectStore(), useLayoutStore()];
const fonts = computed(() => fontOptions(work.project));
</script>

<template>
  <UiField v-if="element.kind === 'clock'" label="Format">
    <UiSelect
      :model-value="element.format"
      label="Clock format"
      :options="FORMATS"
      @update:model-value="layout.change('Change clock format', element, { format: $event })"
    />
  </UiField>
  <UiTextField
    v-else
    :model-value="element.text"
    label="Text"
    multiline
    maxlength="10000"
    placeholder="Type some text"
    @update:model-value="layout.change('Edit text', element, { text: $event }, `text ${element.id}`)"
  />
  <UiField label="Font">
    <UiSelect
      :model-value="element.font"
      label="Font"
      :options="fonts"
      @update:model-value="layout.change('Change font', element, { font: $event })"
    />
  </UiField>
  <template v-if="element.kind === 'textBox'">
    <UiField label="Size">
      <UiSelect
        :model-value="element.size"
        label="Size"
        :options="SIZES"
        @update:model-value="layout.put('Change text size', [withTextSize(work.project, element, $event)])"
      />
    </UiField>
    <UiField label="Align">
      <UiSegmented
        :model-value="element.align"
        label="Align text"
        :options="ALIGNS"
        @update:model-value="layout.change('Align text', element, { align: $event })"
      />
      <ActionButton id="layout.fit" />
    </UiField>
  </template>
</template>
