<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiNumberField, UiSelect } from '../../../ui/index.ts';
import { numberChoices } from './choices.ts';

const work = useProjectStore();
const blinkMs = computed({
  get: () => work.scene.blinkMs,
  set: (ms) => work.editScene(msg`Change blink period`, (scene) => void (scene.blinkMs = Math.round(ms))),
});
const periods = computed(() =>
  numberChoices(work.spec.layout.blinkMs, blinkMs.value, (ms) => msg`${ms / 1000} s`),
);
</script>

<template>
  <UiField :label="t`Blink every`" :hint="t`All that blinks in a scene keeps one period.`">
    <UiSelect
      v-if="work.spec.layout.blinkMs.length > 0"
      v-model="blinkMs"
      :label="t`Blink period`"
      :options="periods"
    />
    <UiNumberField
      v-else
      :model-value="blinkMs / 1000"
      :label="t`Blink period`"
      unit="s"
      :min="0.1"
      :max="60"
      :step="0.1"
      @update:model-value="blinkMs = $event * 1000"
    />
  </UiField>
</template>
