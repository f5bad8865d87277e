<script setup lang="ts">
import { TONE_RANGES, type Shades } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { t } from '../../language/index.ts';
import { UiField, UiNumberField, UiSegmented, UiSelect, UiSlider, UiSwitch } from '../../ui/index.ts';

/** `levels` is the module's. */
defineProps<{ shading: Shades; levels: number }>();
const emit = defineEmits<{ change: [change: Partial<Shades>] }>();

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
    <UiSelect
      :model-value="shading.dither"
      :label="t`Dithering`"
      :options="DITHERINGS"
      @update:model-value="emit('change', { dither: $event })"
    />
  </UiField>
  <UiField v-for="[key, label] in TONES" :key="key" :label="t(label)">
    <UiSlider
      :model-value="shading[key]"
      :label="t(label)"
      v-bind="TONE_RANGES[key]"
      @update:model-value="emit('change', { [key]: $event })"
    />
    <div class="number">
      <UiNumberField
        :model-value="shading[key]"
        :label="t(label)"
        v-bind="TONE_RANGES[key]"
        @update:model-value="emit('change', { [key]: $event })"
      />
    </div>
  </UiField>
  <UiField :label="t`Invert`">
    <UiSwitch
      :model-value="shading.invert"
      :label="t`Invert`"
      @update:model-value="emit('change', { invert: $event })"
    />
    <div v-if="levels > 2" class="levels">
      <UiSegmented
        :model-value="shading.levels"
        :label="t`Levels`"
        :options="LEVELS"
        @update:model-value="emit('change', { levels: $event })"
      />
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
