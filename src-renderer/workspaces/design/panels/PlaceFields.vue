<script setup lang="ts">
import type { Axis } from '@vfd-studio/design/draw';
import { boundsOfAll, moveElements } from '@vfd-studio/design/edit';
import { elementSteps } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiNumberField } from '../../../ui/index.ts';
import { useLayoutStore } from '../store.ts';

const [work, layout] = [useProjectStore(), useLayoutStore()];
const element = computed(() => layout.only);
const area = computed(() => boundsOfAll(work.project, work.elements));
const steps = computed(() => element.value && elementSteps(element.value, work.spec));

function moveTo(axis: Axis, to: number): void {
  const by = { x: 0, y: 0, [axis]: to - area.value[axis] };
  layout.put(msg`Move`, moveElements(work.project, work.elements, by));
}
</script>

<template>
  <div class="place-fields">
    <UiNumberField
      :model-value="area.x"
      label="X"
      prefix="X"
      :step="steps?.stepX"
      @update:model-value="moveTo('x', $event)"
    />
    <UiNumberField
      :model-value="area.y"
      label="Y"
      prefix="Y"
      :step="steps?.stepY"
      @update:model-value="moveTo('y', $event)"
    />
    <template v-if="element?.kind === 'textBox'">
      <UiNumberField
        :model-value="element.columns"
        :label="t`Columns`"
        :prefix="t`Columns`"
        :min="1"
        :max="256"
        @update:model-value="layout.change(msg`Resize`, element, { columns: $event })"
      />
      <UiNumberField
        :model-value="element.lines"
        :label="t`Lines`"
        :prefix="t`Lines`"
        :min="1"
        :max="64"
        @update:model-value="layout.change(msg`Resize`, element, { lines: $event })"
      />
    </template>
    <template v-else-if="element && element.kind !== 'clock'">
      <UiNumberField
        :model-value="element.width"
        :label="t`Width`"
        prefix="W"
        :min="steps?.stepWidth"
        :max="8000"
        :step="steps?.stepWidth"
        @update:model-value="layout.change(msg`Resize`, element, { width: $event })"
      />
      <UiNumberField
        :model-value="element.height"
        :label="t`Height`"
        prefix="H"
        :min="steps?.stepHeight"
        :max="1024"
        :step="steps?.stepHeight"
        @update:model-value="layout.change(msg`Resize`, element, { height: $event })"
      />
    </template>
  </div>
</template>

<style scoped>
.place-fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
}
</style>
