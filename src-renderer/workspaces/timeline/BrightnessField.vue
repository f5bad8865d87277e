<script setup lang="ts">
import { computed } from 'vue';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiSelect } from '../../ui/index.ts';
import { nearestBrightness } from './edits.ts';

/** Offers only the module's own settings. */
defineProps<{ label: string }>();
const percent = defineModel<number>({ required: true });
const work = useProjectStore();
const options = computed(() =>
  work.spec.brightness.toReversed().map((value) => ({ value, label: `${value}%` })),
);
</script>

<template>
  <UiField :label>
    <UiSelect
      :model-value="nearestBrightness(percent)"
      :label
      :options
      @update:model-value="percent = $event"
    />
  </UiField>
</template>
