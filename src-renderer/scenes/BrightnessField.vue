<script setup lang="ts">
import { nearestBrightness } from '@vfd-studio/design/draw';
import { computed } from 'vue';
import { useProjectStore } from '../stores/project.ts';
import { UiField, UiSelect } from '../ui/index.ts';

/** Offers only the module's own settings. */
defineProps<{ label: string }>();
const percent = defineModel<number>({ required: true });
const work = useProjectStore();
const options = computed(() =>
  work.spec.brightness.toReversed().map((value) => ({ value, label: `${Math.round(value * 10) / 10}%` })),
);
</script>

<template>
  <UiField :label>
    <UiSelect
      :model-value="nearestBrightness(work.spec, percent)"
      :label
      :options
      @update:model-value="percent = $event"
    />
  </UiField>
</template>
