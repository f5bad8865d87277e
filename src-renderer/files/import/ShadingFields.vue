<script setup lang="ts">
import { TONE_RANGES } from '@vfd-studio/design/edit';
import { msg } from '@vfd-studio/protocol';
import { t } from '../../language/index.ts';
import { UiField, UiNumberField, UiSegmented, UiSelect, UiSlider, UiSwitch } from '../../ui/index.ts';
import { useImportSession } from './prompt.ts';

const { shading, spec } = useImportSession();

const TONES = [
  ['brightness', msg`Brightness`],
  ['contrast', msg`Contrast`],
  ['gamma', msg`Gamma`],
  ['threshold', msg`Threshold`],
] as const;
const DITHERINGS = [
  { value: 'none', label: msg`None` },
  { value: 'floyd-steinberg', label: 'Floyd-Steinberg' },
  { value: 'atkinson', label: 'Atkinson' },
  { value: 'ordered', label: msg`Ordered` },
] as const;
const LEVELS = [
  { value: 2, label: msg`2 levels` },
  { value: 5, label: msg`5 levels` },
] as const;
</script>

<template>
  <UiField :label="t`Dithering`">
    <UiSelect v-model="shading.dither" :label="t`Dithering`" :options="DITHERINGS" />
  </UiField>
  <UiField v-for="[key, label] in TONES" :key="key" :label="t(label)">
    <UiSlider v-model="shading[key]" :label="t(label)" v-bind="TONE_RANGES[key]" />
    <div class="number">
      <UiNumberField v-model="shading[key]" :label="t(label)" v-bind="TONE_RANGES[key]" />
    </div>
  </UiField>
  <UiField :label="t`Invert`">
    <UiSwitch v-model="shading.invert" :label="t`Invert`" />
    <div v-if="spec.levels > 2" class="levels">
      <UiSegmented v-model="shading.levels" :label="t`Levels`" :options="LEVELS" />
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
