<script setup lang="ts">
import { rowsSize, type Rows } from '@vfd-studio/design/raster';
import { computed } from 'vue';
import GlyphPicture from './GlyphPicture.vue';

const TALLEST = 32;

/** A line of text in a font's own dots, for a row of a list. */
const { rows } = defineProps<{ rows: Rows }>();
const room = computed(() => {
  const { width, height } = rowsSize(rows);
  return Math.max(width, height) * Math.min(2, TALLEST / Math.max(height, 1));
});
</script>

<template>
  <span class="font-strip"><GlyphPicture :rows :room /></span>
</template>

<style>
.font-strip {
  display: flex;
  width: 168px;
  overflow: hidden;
  mask-image: linear-gradient(to left, transparent, black 16px);
}
.font-strip svg {
  flex: none;
}
.ui-option:has(.font-strip) {
  height: auto;
  min-height: 26px;
  padding-block: 2px;
}
</style>
