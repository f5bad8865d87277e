<script setup lang="ts">
import { CLEAR, cropRaster, DARK, rasterToPicture } from '@vfd-studio/design/raster';
import { english, msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { paragraph, t } from '../../language/index.ts';
import GlowDisplay from '../../preview/GlowDisplay.vue';
import { UiFailure, UiSlider } from '../../ui/index.ts';
import { useImportSession } from './prompt.ts';

const session = useImportSession();

const screen = computed(() => {
  const { dots, corner, spec } = session;
  if (!dots) return undefined;
  // On a canvas larger than the screen, the screen's worth at which the picture starts.
  const x = corner.x + dots.width > spec.width ? 0 : -corner.x;
  const y = corner.y + dots.height > spec.height ? 0 : -corner.y;
  return rasterToPicture(cropRaster(dots, { x, y, width: spec.width, height: spec.height }), spec.levels);
});

const summary = computed(() => {
  const { dots, spec, array, frameCount, notes } = session;
  if (!dots) return '';
  const { width, height } = dots;
  const { cell } = spec.glass;
  const cells =
    cell && session.alignToCells && Math.ceil(width / cell.width) * Math.ceil(height / cell.height);
  const slots = spec.userCharacters?.slots ?? Infinity;
  const isBlank = frameCount === 1 && dots.inks.every((ink) => ink === DARK || ink === CLEAR);
  return paragraph([
    cells === 1
      ? msg`${width} × ${height} dots in 1 cell.`
      : cells
        ? msg`${width} × ${height} dots in ${cells} cells.`
        : msg`${width} × ${height} dots.`,
    cells && cells > slots ? t`The module shows at most ${slots} different cells.` : '',
    ...notes.filter((note) => !english(note).includes(`${width} × ${height}`)),
    array?.chosen && (array.chosen.sizeIsGuessed ?? !array.chosen.size)
      ? msg`The source does not state the size.`
      : '',
    isBlank ? msg`No dot is lit: try inverting.` : '',
  ]);
});
</script>

<template>
  <div class="glass" :class="{ low: (session.array?.readings.length ?? 0) > 1 }">
    <GlowDisplay v-if="screen" role="img" :aria-label="t`Result`" :picture="screen" :spec="session.spec" />
    <UiFailure v-else-if="session.failure" v-bind="session.failure" />
    <p v-else class="muted">{{ t`Paste an array below to see its dots here.` }}</p>
  </div>
  <div class="caption">
    <p class="muted" role="status">{{ summary }}</p>
    <template v-if="session.frameCount > 1">
      <span class="digits">{{ t`Frame ${session.frame + 1} of ${session.frameCount}` }}</span>
      <div class="frames">
        <UiSlider v-model="session.frame" :label="t`Frame`" :min="0" :max="session.frameCount - 1" />
      </div>
    </template>
  </div>
</template>

<style scoped>
.glass {
  display: grid;
  flex: none;
  place-items: center;
  height: 216px;
  overflow: hidden;
  border-radius: var(--radius);
  background: var(--color-canvas);
}
/* Makes room for the readings of an array. */
.glass.low {
  height: 132px;
}
.caption {
  display: flex;
  gap: var(--space-3);
  align-items: center;
  min-height: 20px;
}
.caption p {
  flex: 1;
}
.frames {
  display: flex;
  width: 160px;
}
</style>
