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
      @update:model-value="emit('change', { dither: $event })"
      :label="t`Dithering`"
      :options="DITHERINGS"
    />
  </UiField>
  <UiField v-for="[key, label] in TONES" :key="key" :label="t(label)">
    <UiSlider
      :model-value="shading[key]"
      @update:model-value="emit('change', { [key]: $event })"
      :label="t(label)"
      v-bind="TONE_RANGES[key]"
    />
    <div class="number">
      <UiNumberField
        :model-value="shading[key]"
        @update:model-value="emit('change', { [key]: $event })"
        :label="t(label)"
        v-bind="TONE_RANGES[key]"
      />
    </div>
  </UiField>
  <UiField :label="t`Invert`">
    <UiSwitch
      :model-value="shading.invert"
      @update:model-value="emit('change', { invert: $event })"
      :label="t`Invert`"
    />
    <div v-if="levels > 2" class="levels">
      <UiSegmented
        :model-value="shading.levels"
        @update:model-value="emit('change', { levels: $event })"
        :label="t`Levels`"
        :options="LEVELS"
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
