<script setup lang="ts">
import { isPerFrame, type Layer } from '@vfd-studio/design/model';
import { BLENDS, type Blend } from '@vfd-studio/design/raster';
import { computed } from 'vue';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiSelect } from '../../ui/index.ts';
import { setBlend, togglePerFrame } from './layer-edits.ts';

const MODES: Record<Blend, { label: string; hint?: string }> = {
  normal: { label: 'Normal' },
  add: { label: 'Add (OR)', hint: 'Lit dots light what is under them. Dark dots change nothing.' },
  erase: { label: 'Erase', hint: 'Lit dots darken what is under them.' },
  invert: { label: 'Invert (XOR)', hint: 'Lit dots invert what is under them.' },
  mask: { label: 'Mask (AND)', hint: 'Dark dots hide what is under them. Lit dots let it show.' },
};
const modes = BLENDS.map((value) => ({ value, label: MODES[value].label }));
const spans = [
  { value: 'shared', label: 'Same in all' },
  { value: 'own', label: 'Per frame' },
];

defineProps<{ layer: Layer }>();
const work = useProjectStore();
const animated = computed(() => work.scene.frames.length > 1);
</script>

<template>
  <UiField label="Combine" :hint="MODES[layer.blend].hint">
    <UiSelect
      label="Combining mode"
      :options="modes"
      :disabled="layer.locked"
      :model-value="layer.blend"
      @update:model-value="setBlend(layer, $event)"
    />
  </UiField>
  <UiField v-if="animated && layer.kind !== 'text'" label="Frames">
    <UiSelect
      label="Dots in the frames"
      :options="spans"
      :disabled="layer.locked"
      :model-value="isPerFrame(layer) ? 'own' : 'shared'"
      @update:model-value="($event === 'own') !== isPerFrame(layer) && togglePerFrame(layer)"
    />
  </UiField>
</template>
