<script setup lang="ts">
import { withTextSize } from '@vfd-studio/design/edit';
import type { ElementOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { ActionButton } from '../../../actions/index.ts';
import { fontOptions } from '../../../inputs/font-options.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSegmented, UiSelect, UiTextField } from '../../../ui/index.ts';
import { useLayoutStore } from '../store.ts';
import { ALIGNS, FORMATS, SIZES } from './wording.ts';

defineProps<{ element: ElementOf<'textBox' | 'scroll' | 'clock'> }>();
const [work, layout] = [useProjectStore(), useLayoutStore()];
const fonts = computed(() => fontOptions(work.project));
</script>

<template>
  <UiField v-if="element.kind === 'clock'" :label="t`Format`">
    <UiSelect
      :model-value="element.format"
      :label="t`Clock format`"
      :options="FORMATS"
      @update:model-value="layout.change(msg`Change clock format`, element, { format: $event })"
    />
  </UiField>
  <UiTextField
    v-else
    :model-value="element.text"
    :label="t`Text`"
    multiline
    maxlength="10000"
    :placeholder="t`Type some text`"
    @update:model-value="layout.change(msg`Edit text`, element, { text: $event }, `text ${element.id}`)"
  />
  <UiField :label="t`Font`">
    <UiSelect
      :model-value="element.font"
      :label="t`Font`"
      :options="fonts"
      @update:model-value="layout.change(msg`Change font`, element, { font: $event })"
    />
  </UiField>
  <template v-if="element.kind === 'textBox'">
    <UiField :label="t`Size`">
      <UiSelect
        :model-value="element.size"
        :label="t`Size`"
        :options="SIZES"
        @update:model-value="layout.put(msg`Change text size`, [withTextSize(work.project, element, $event)])"
      />
    </UiField>
    <UiField :label="t`Align`">
      <UiSegmented
        :model-value="element.align"
        :label="t`Align text`"
        :options="ALIGNS"
        @update:model-value="layout.change(msg`Align text`, element, { align: $event })"
      />
      <ActionButton id="layout.fit" />
    </UiField>
  </template>
</template>
