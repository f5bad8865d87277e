<script setup lang="ts">
import { followsOriginal, reshadeDrawing, type DrawingItem } from '@vfd-studio/design/model';
import type { Shades } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import ShadingFields from '../../../files/import/ShadingFields.vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiSection } from '../../../ui/index.ts';

/** Dithers an imported picture again from its original. */
const { item } = defineProps<{ item: DrawingItem }>();
const work = useProjectStore();

function reshade(change: Partial<Shades>): void {
  if (!item.original) return;
  const shaded = reshadeDrawing(item, { ...item.original.shading, ...change });
  work.putItems(msg`Change shading`, [shaded], `${item.id} shading ${Object.keys(change).join()}`);
}
</script>

<template>
  <UiSection v-if="item.original" :title="t`Imported picture`">
    <ShadingFields
      v-if="followsOriginal(item)"
      :shading="item.original.shading"
      :levels="work.spec.levels"
      @change="reshade"
    />
    <p v-else class="muted">
      {{ t`Its dots were edited, so they are scaled as they are, and cannot be dithered again.` }}
    </p>
  </UiSection>
</template>
