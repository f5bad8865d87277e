<script setup lang="ts">
import { SliderRange, SliderRoot, SliderThumb, SliderTrack } from 'reka-ui';

const { step = 1 } = defineProps<{ label: string; min: number; max: number; step?: number }>();
const value = defineModel<number>({ required: true });
</script>

<template>
  <SliderRoot
    class="ui-slider"
    :model-value="[value]"
    :min="min"
    :max="max"
    :step="step"
    @update:model-value="value = $event?.[0] ?? value"
  >
    <SliderTrack class="ui-slider-track"><SliderRange class="ui-slider-range" /></SliderTrack>
    <SliderThumb class="ui-slider-thumb" :aria-label="label" />
  </SliderRoot>
</template>

<style>
.ui-slider {
  position: relative;
  display: flex;
  flex: 1;
  align-items: center;
  min-width: 64px;
  height: var(--control-height);
  touch-action: none;
}
.ui-slider-track {
  position: relative;
  flex: 1;
  height: 3px;
  border-radius: 2px;
  background: var(--color-border-strong);
}
.ui-slider-range {
  position: absolute;
  height: 100%;
  border-radius: inherit;
  background: var(--color-accent-fill);
}
.ui-slider-thumb {
  width: 12px;
  height: 12px;
  border-radius: 50%;
  background: var(--color-on-accent);
  box-shadow: 0 0 0 1px var(--color-border-strong);
}
</style>
