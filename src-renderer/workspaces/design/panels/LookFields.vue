<script setup lang="ts">
import type { LayoutElement } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSelect } from '../../../ui/index.ts';
import BlinkField from './BlinkField.vue';
import { useLayoutStore } from '../store.ts';
import { LEVELS, SHAPE_LOOKS, STYLES } from './wording.ts';

defineProps<{ element: LayoutElement }>();
const [work, layout] = [useProjectStore(), useLayoutStore()];

const hasLevel = (element: LayoutElement): boolean =>
  work.spec.levels > 2 && (element.kind !== 'shape' || ['outline', 'fill'].includes(element.shape));
</script>

<template>
  <UiField v-if="element.kind === 'shape'" :label="t`Shape`">
    <UiSelect
      :model-value="element.shape"
      :label="t`Shape`"
      :options="SHAPE_LOOKS"
      @update:model-value="layout.change(msg`Change shape`, element, { shape: $event })"
    />
  </UiField>
  <template v-if="'style' in element">
    <UiField :label="t`Style`">
      <UiSelect
        :model-value="element.style"
        :label="t`Style`"
        :options="STYLES"
        @update:model-value="layout.change(msg`Change style`, element, { style: $event })"
      />
    </UiField>
    <BlinkField v-if="element.style === 'blink'" />
  </template>
  <UiField v-if="'level' in element && hasLevel(element)" :label="t`Grey level`">
    <UiSelect
      :model-value="element.level"
      :label="t`Grey level`"
      :options="LEVELS"
      @update:model-value="layout.change(msg`Change grey level`, element, { level: $event })"
    />
  </UiField>
</template>
