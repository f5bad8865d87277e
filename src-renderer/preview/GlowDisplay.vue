<script setup lang="ts">
import { fitGlass, GlowPainter } from '@vfd-studio/design/draw';
import type { Point } from '@vfd-studio/design/raster';
import { picturesEqual, type ModuleSpec, type Picture } from '@vfd-studio/protocol';
import { useDevicePixelRatio, useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { toImageData } from './save-picture.ts';

/** Fills the box that it is given with glass, and puts the largest display that fits in the middle. */
const {
  picture,
  spec,
  brightness = 1,
  filter = undefined,
  marked = [],
} = defineProps<{
  picture: Picture;
  spec: ModuleSpec;
  brightness?: number;
  filter?: string;
  marked?: readonly Point[];
}>();

const canvas = useTemplateRef('canvas');
const room = useElementSize(useTemplateRef<HTMLElement>('glass'));
const { pixelRatio } = useDevicePixelRatio();

const roomPixels = computed(() => ({
  width: room.width.value * pixelRatio.value,
  height: room.height.value * pixelRatio.value,
}));
const fit = computed(() => fitGlass(spec, spec.glass, roomPixels.value));
// Apart from `fit`, so that resizing makes a new painter only when the dots change size.
const dotPixels = computed(() => fit.value.dotPixels);
const gapless = computed(() => fit.value.shrink < 1);
const painter = computed(
  () => new GlowPainter(spec, spec, { dotPixels: dotPixels.value, gapless: gapless.value, filter }),
);
const changedPicture = computed<Picture>((last) => (last && picturesEqual(last, picture) ? last : picture));

/** On whole pixels of the screen, so that nothing is resampled. */
const placement = computed(() => {
  const width = painter.value.geometry.width * fit.value.shrink;
  const height = painter.value.geometry.height * fit.value.shrink;
  const css = (pixels: number): string => `${Math.round(pixels) / pixelRatio.value}px`;
  return {
    left: css((roomPixels.value.width - width) / 2),
    top: css((roomPixels.value.height - height) / 2),
    width: css(width),
    height: css(height),
  };
});

const marks = computed(() => {
  const { x, y } = painter.value.geometry;
  const box = `h${x.pitch}v${y.pitch}h${-x.pitch}z`;
  const inside = marked.filter((dot) => dot.x in x.starts && dot.y in y.starts);
  return inside.map((dot) => `M${x.starts[dot.x]} ${y.starts[dot.y]}${box}`).join('');
});

/** For a canvas that the browser has emptied, which it may do to any. */
function restore(): void {
  const image = painter.value.paint(changedPicture.value, brightness);
  canvas.value?.getContext('2d')?.putImageData(toImageData(image), 0, 0);
}

watchPostEffect(() => {
  if (!canvas.value || room.width.value === 0) return;
  const image = painter.value.paint(changedPicture.value, brightness);
  if (canvas.value.width !== image.width) canvas.value.width = image.width;
  if (canvas.value.height !== image.height) canvas.value.height = image.height;
  const { x, y, width, height } = painter.value.repainted;
  canvas.value.getContext('2d')?.putImageData(toImageData(image), 0, 0, x, y, width, height);
});
</script>

<template>
  <div ref="glass" class="glow-display">
    <canvas ref="canvas" :class="{ crisp: !gapless }" :style="placement" @contextrestored="restore" />
    <svg
      v-if="marks"
      :style="placement"
      :viewBox="`0 0 ${painter.geometry.width} ${painter.geometry.height}`"
    >
      <path :d="marks" />
    </svg>
  </div>
</template>

<style scoped>
.glow-display {
  position: relative;
  width: 100%;
  height: 100%;
  overflow: hidden;
  background: var(--color-glass);
}
canvas,
svg {
  position: absolute;
}
.crisp {
  image-rendering: pixelated;
}
path {
  fill: rgb(255 80 200 / 65%);
}
</style>
