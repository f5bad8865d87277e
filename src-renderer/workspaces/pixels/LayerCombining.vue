<script setup lang="ts">
import { isPerFrame, type Layer } from '@vfd-studio/design/model';
import { BLENDS, type Blend } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiSelect } from '../../ui/index.ts';
import { setBlend, togglePerFrame } from './layer-edits.ts';

const MODES: Record<Blend, { label: Message; hint?: Message }> = {
  normal: { label: msg`Normal` },
  add: { label: msg`Add (OR)`, hint: msg`Lit dots light what is under them. Dark dots change nothing.` },
  erase: { label: msg`Erase`, hint: msg`Lit dots darken what is under them.` },
  invert: { label: msg`Invert (XOR)`, hint: msg`Lit dots invert what is under them.` },
  mask: { label: msg`Mask (AND)`, hint: msg`Dark dots hide what is under them. Lit dots let it show.` },
};
const modes = BLENDS.map((value) => ({ value, label: MODES[value].label }));
const spans = [
  { value: 'shared', label: msg`Same in all` },
  { value: 'own', label: msg`Per frame` },
];

defineProps<{ layer: Layer }>();
const work = useProjectStore();
const animated = computed(() => work.scene.frames.length > 1);
</script>

<template>
  <UiField :label="t`Combine`" :hint="t(MODES[layer.blend].hint)">
    <UiSelect
      :label="t`Combining mode`"
      :options="modes"
      :disabled="layer.locked"
      :model-value="layer.blend"
      @update:model-value="setBlend(layer, $event)"
    />
  </UiField>
  <UiField v-if="animated && layer.kind !== 'text'" :label="t`Frames`">
    <UiSelect
      :label="t`Dots in the frames`"
      :options="spans"
      :disabled="layer.locked"
      :model-value="isPerFrame(layer) ? 'own' : 'shared'"
      @update:model-value="($event === 'own') !== isPerFrame(layer) && togglePerFrame(layer)"
    />
  </UiField>
</template>
