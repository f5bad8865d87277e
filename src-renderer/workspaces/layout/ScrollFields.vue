<script setup lang="ts">
import type { ElementOf } from '@vfd-studio/design/model';
import { computed } from 'vue';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiNumberField, UiSelect, UiSwitch } from '../../ui/index.ts';
import { useLayoutStore } from './store.ts';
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
    (ms) => `${Math.round(1000 / ms)} dots a second`,
  );
});
const msPerDot = computed({
  get: () => element.msPerDot,
  set: (ms) => layout.change('Change speed', element, { msPerDot: ms }),
});
const passes = computed({
  get: () => element.passes,
  set: (count) => layout.change('Change count', element, { passes: count }),
});
const gapSeconds = computed({
  get: () => element.gapMs / 1000,
  set: (seconds) => layout.change('Change gap', element, { gapMs: Math.round(seconds * 1000) }),
});
</script>

<template>
  <UiField label="Speed">
    <UiSelect v-model="msPerDot" label="Speed" :options="speeds" />
  </UiField>
  <UiField label="Endless">
    <UiSwitch :model-value="passes === 0" label="Endless" @update:model-value="passes = $event ? 0 : 1" />
  </UiField>
  <UiField v-if="passes > 0" label="Count">
    <UiNumberField v-model="passes" label="Count" unit="passes" :min="1" :max="255" />
  </UiField>
  <UiField label="Gap">
    <UiNumberField
      v-model="gapSeconds"
      label="Gap between passes"
      unit="s"
      :min="0"
      :max="25.5"
      :step="0.1"
    />
  </UiField>
</template>
