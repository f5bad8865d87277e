<script setup lang="ts">
import type { ElementOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiNumberField, UiSelect, UiSwitch } from '../../../ui/index.ts';
import { useLayoutStore } from '../store.ts';
import { numberChoices } from './wording.ts';

/** For a scroll that a computer plays. */
const PLAYED_MS_PER_DOT = [10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 200];

const { element } = defineProps<{ element: ElementOf<'scroll'> }>();
const [work, layout] = [useProjectStore(), useLayoutStore()];
const speeds = computed(() => {
  const own = element.sendAs === 'module' ? work.spec.layout.scroll.own : undefined;
  return numberChoices(
    own?.msPerDot ?? PLAYED_MS_PER_DOT,
    element.msPerDot,
    (ms) => msg`${Math.round(1000 / ms)} dots a second`,
  );
});
const msPerDot = computed({
  get: () => element.msPerDot,
  set: (ms) => layout.change(msg`Change speed`, element, { msPerDot: ms }),
});
const passes = computed({
  get: () => element.passes,
  set: (count) => layout.change(msg`Change count`, element, { passes: count }),
});
const gapSeconds = computed({
  get: () => element.gapMs / 1000,
  set: (seconds) => layout.change(msg`Change gap`, element, { gapMs: Math.round(seconds * 1000) }),
});
</script>

<template>
  <UiField :label="t`Speed`">
    <UiSelect v-model="msPerDot" :label="t`Speed`" :options="speeds" />
  </UiField>
  <UiField :label="t`Endless`">
    <UiSwitch :model-value="passes === 0" :label="t`Endless`" @update:model-value="passes = $event ? 0 : 1" />
  </UiField>
  <UiField v-if="passes > 0" :label="t`Count`">
    <UiNumberField v-model="passes" :label="t`Count`" :unit="t`passes`" :min="1" :max="255" />
  </UiField>
  <UiField :label="t`Gap`">
    <UiNumberField
      v-model="gapSeconds"
      :label="t`Gap between passes`"
      unit="s"
      :min="0"
      :max="25.5"
      :step="0.1"
    />
  </UiField>
</template>
