<script setup lang="ts">
import type { ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiNumberField, UiSection, UiSelect, UiSwitch } from '../../../ui/index.ts';
import { choices, numberChoices } from './choices.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import PictureFields from './PictureFields.vue';
import TextFields from './TextFields.vue';

/** For a scroll that a computer plays. */
const PLAYED_MS_PER_DOT = [10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 200];

const { item } = defineProps<{ item: ItemOf<'scroll'> }>();
const work = useProjectStore();
const field = fieldsOf(() => item);
const source = field('source', msg`Change source`);
const msPerDot = field('msPerDot', msg`Change speed`);
const passes = field('passes', msg`Change count`);
const gapMs = field('gapMs', msg`Change gap`);

const sources = computed(() => {
  const { memory, scroll } = work.spec.layout;
  const data = memory ? msg`Picture in data memory` : msg`Picture`;
  return choices({ text: msg`Text lines`, data, flash: msg`Picture in flash` }).filter(
    ({ value }) => value === item.source || scroll.sources.includes(value),
  );
});
const speeds = computed(() => {
  const own = item.sendAs === 'pixels' ? undefined : work.spec.layout.scroll.own;
  return numberChoices(
    own?.msPerDot ?? PLAYED_MS_PER_DOT,
    item.msPerDot,
    (ms) => msg`${Math.round(1000 / ms)} dots a second`,
  );
});
</script>

<template>
  <UiSection :title="t`Content`">
    <UiField :label="t`Source`"><UiSelect v-model="source" :label="t`Source`" :options="sources" /></UiField>
    <TextFields v-if="source === 'text'" :item />
    <PictureFields v-else :item />
  </UiSection>
  <UiSection :title="t`Motion`">
    <UiField :label="t`Speed`"><UiSelect v-model="msPerDot" :label="t`Speed`" :options="speeds" /></UiField>
    <UiField :label="t`Endless`">
      <UiSwitch
        :model-value="passes === 0"
        :label="t`Endless`"
        @update:model-value="passes = $event ? 0 : 1"
      />
    </UiField>
    <UiField v-if="passes > 0" :label="t`Count`">
      <UiNumberField v-model="passes" :label="t`Count`" :unit="t`passes`" :min="1" :max="255" />
    </UiField>
    <UiField :label="t`Gap`">
      <UiNumberField
        :model-value="gapMs / 1000"
        :label="t`Gap between passes`"
        unit="s"
        :min="0"
        :max="25.5"
        :step="0.1"
        @update:model-value="gapMs = Math.round($event * 1000)"
      />
    </UiField>
  </UiSection>
</template>
