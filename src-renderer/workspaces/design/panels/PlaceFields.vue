<script setup lang="ts">
import type { Axis } from '@vfd-studio/design/draw';
import { boundsOfAll, moveItems } from '@vfd-studio/design/edit';
import { itemSteps, MAX_CANVAS } from '@vfd-studio/design/model';
import type { Size } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { ActionButton } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiNumberField } from '../../../ui/index.ts';
import { steady } from '../../../ui/steady.ts';
import { ARRANGING_IDS } from '../edits/arranging-actions.ts';
import { useDesignStore } from '../store.ts';
import { changeItem } from '../edits/item-fields.ts';

const [work, design] = [useProjectStore(), useDesignStore()];
const area = steady(() => boundsOfAll(work.project, work.items, work.frameIndex));
const steps = steady(() => {
  const { item } = work;
  return (
    item && itemSteps(design.gridKeepers([item])(item) ? { ...item, sendAs: 'module' } : item, work.spec)
  );
});
/** Other items are as large as what they show. */
const hasSize = computed(() => work.item !== undefined && 'width' in work.item);
const disabled = computed(() => work.items.some(({ locked }) => locked));

function moveTo(axis: Axis, to: number): void {
  const by = { x: 0, y: 0, [axis]: to - area.value[axis] };
  work.putItems(msg`Move`, moveItems(work.project, work.items, by, design.gridKeepers(work.items)));
}

function resize(size: Partial<Size>): void {
  if (work.item) changeItem(msg`Resize`, work.item, size);
}
</script>

<template>
  <div class="arrange" role="group" :aria-label="t`Arrange`">
    <ActionButton v-for="id in ARRANGING_IDS" :id :key="id" />
  </div>
  <div class="place-fields">
    <UiNumberField
      v-for="axis in ['x', 'y'] as const"
      :key="axis"
      :model-value="area[axis]"
      :label="axis.toUpperCase()"
      :prefix="axis.toUpperCase()"
      :step="axis === 'x' ? steps?.stepX : steps?.stepY"
      :disabled
      @update:model-value="moveTo(axis, $event)"
    />
    <template v-if="hasSize">
      <UiNumberField
        :model-value="area.width"
        :label="t`Width`"
        prefix="W"
        :min="steps?.stepWidth"
        :max="MAX_CANVAS.width"
        :step="steps?.stepWidth"
        :disabled
        @update:model-value="resize({ width: $event })"
      />
      <UiNumberField
        :model-value="area.height"
        :label="t`Height`"
        prefix="H"
        :min="steps?.stepHeight"
        :max="MAX_CANVAS.height"
        :step="steps?.stepHeight"
        :disabled
        @update:model-value="resize({ height: $event })"
      />
    </template>
  </div>
  <p v-if="!hasSize" class="muted">
    {{ area.width > 0 ? t`${area.width} × ${area.height} dots` : t`Empty` }}
  </p>
</template>

<style scoped>
.arrange {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  justify-items: center;
}
.place-fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
}
</style>
