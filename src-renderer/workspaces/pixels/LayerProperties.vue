<script setup lang="ts">
import { contentBounds } from '@vfd-studio/design/draw';
import { MAX_CANVAS } from '@vfd-studio/design/model';
import { Layers } from 'lucide-vue-next';
import { computed } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiButton, UiEmptyState, UiField, UiNumberField, UiSection } from '../../ui/index.ts';
import { steady } from '../../ui/steady.ts';
import { nudge, toggleLocked } from './layer-edits.ts';
import LayerCombining from './LayerCombining.vue';
import TextProperties from './TextProperties.vue';

const work = useProjectStore();
const layer = computed(() => work.listedLayer);
const bounds = steady(() => work.layer && contentBounds(work.layer, work.frameIndex, work.project.fonts));
const limits = computed(() => ({
  min: -MAX_CANVAS.width,
  max: MAX_CANVAS.width,
  disabled: layer.value?.locked,
}));

function moveTo(axis: 'x' | 'y', place: number): void {
  if (bounds.value) nudge({ x: 0, y: 0, [axis]: place - bounds.value[axis] });
}
</script>

<template>
  <div v-if="layer && bounds" :key="layer.id">
    <UiSection :title="layer.name">
      <template #actions>
        <ActionButton id="layer.merge" />
        <ActionButton id="layer.duplicate" />
        <ActionButton id="layer.delete" />
      </template>
      <UiField :label="t`Position`">
        <UiNumberField
          v-bind="limits"
          label="X"
          prefix="X"
          :model-value="bounds.x"
          @update:model-value="moveTo('x', $event)"
        />
        <UiNumberField
          v-bind="limits"
          label="Y"
          prefix="Y"
          :model-value="bounds.y"
          @update:model-value="moveTo('y', $event)"
        />
      </UiField>
      <UiField :label="t`Size`">
        {{ bounds.width > 0 ? t`${bounds.width} × ${bounds.height} dots` : t`Empty` }}
      </UiField>
      <LayerCombining :layer="layer" />
      <UiField v-if="layer.locked" :label="t`Locked`">
        <UiButton @click="toggleLocked(layer)">{{ t`Unlock to edit` }}</UiButton>
      </UiField>
    </UiSection>
    <TextProperties v-if="layer.kind === 'text'" :layer="layer" />
  </div>
  <UiEmptyState
    v-else
    :icon="Layers"
    :title="t`No layer selected`"
    :text="t`Draw or add text, and its properties show here.`"
  />
</template>
