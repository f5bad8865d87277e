<script setup lang="ts">
import { TONE_RANGES } from '@vfd-studio/design/edit';
import { t } from '../../language/index.ts';
import { UiField, UiNumberField, UiSegmented, UiSelect, UiSlider, UiSwitch } from '../../ui/index.ts';
import { useImportSession } from './prompt.ts';

const { shading, spec } = useImportSession();

const TONES = [
  ['brightness', 'Brightness'],
  ['contrast', 'Contrast'],
  ['gamma', 'Gamma'],
  ['threshold', 'Threshold'],
] as const;
const DITHERINGS = [
  { value: 'none', label: 'None' },
  { value: 'floyd-steinberg', label: 'Floyd-Steinberg' },
  { value: 'atkinson', label: 'Atkinson' },
  { value: 'ordered', label: 'Ordered' },
] as const;
const LEVELS = [
  { value: 2, label: '2 levels' },
  { value: 5, label: '5 levels' },
] as const;
</script>

<template>
  <UiField label="Dithering">
    <UiSelect v-model="shading.dither" label="Dithering" :options="DITHERINGS" />
  </UiField>
  <UiField v-for="[key, label] in TONES" :key="key" :label="t(label)">
    <UiSlider v-model="shading[key]" :label="t(label)" v-bind="TONE_RANGES[key]" />
    <div class="number">
      <UiNumberField v-model="shading[key]" :label="t(label)" v-bind="TONE_RANGES[key]" />
    </div>
  </UiField>
  <UiField label="Invert">
    <UiSwitch v-model="shading.invert" label="Invert" />
    <div v-if="spec.levels > 2" class="levels">
      <UiSegmented v-model="shading.levels" label="Levels" :options="LEVELS" />
    </div>
  </UiField>
</template>

<style scoped>
.number {
  display: flex;
  flex: 0 0 60px !important;
}
.levels {
  margin-left: auto;
}
</style>
