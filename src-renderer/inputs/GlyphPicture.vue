<script setup lang="ts">
import { rowsSize, type Rows } from '@vfd-studio/design/raster';
import { computed } from 'vue';
import { pixelRatio, sharpScale } from '../ui/sharp-dots.ts';

/** As many whole pixels a dot as fit in `room`, so that small glyphs stay sharp. */
const { rows, room } = defineProps<{ rows: Rows; room: number }>();
const size = computed(() => rowsSize(rows));
const scale = computed(() => sharpScale(room / Math.max(size.value.width, size.value.height, 1)));
const path = computed(() =>
  rows
    .flatMap((row, y) =>
      [...row.matchAll(/#+/g)].map(({ index, 0: run }) => `M${index} ${y}h${run.length}v1H${index}z`),
    )
    .join(''),
);
</script>

<template>
  <svg
    :viewBox="`0 0 ${size.width} ${size.height}`"
    :width="(size.width * scale) / pixelRatio"
    :height="(size.height * scale) / pixelRatio"
    :shape-rendering="scale >= 1 ? 'crispEdges' : 'auto'"
    fill="currentColor"
    aria-hidden="true"
  >
    <path :d="path" />
  </svg>
</template>
