<script setup lang="ts">
import { sheetCorners } from '@vfd-studio/design/edit';
import type { Point } from '@vfd-studio/design/raster';
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import { t } from '../../language/index.ts';
import { dragCrop, type CropDrag } from './crop-drag.ts';
import { useImportSession } from './prompt.ts';

/** A press this near an edge of the crop, in screen pixels, takes hold of the edge. */
const REACH = 7;

const session = useImportSession();
const canvas = useTemplateRef('canvas');
const room = useElementSize(useTemplateRef<HTMLElement>('view'));
const size = computed(() => session.picture ?? session.crop);
const scale = computed(() =>
  Math.min(room.width.value / size.value.width, room.height.value / size.value.height),
);
const shown = computed(() => session.picture?.frames[session.sheet.on ? 0 : session.frame]?.rgba);

const box = ({ x, y }: Point, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}z`;
const outline = computed(() => box(session.crop, session.crop.width, session.crop.height));
const handles = computed(() => {
  const { x, y, width, height } = session.crop;
  return `M${x} ${y}h0m${width} 0h0m0 ${height}h0m${-width} 0h0`;
});
const grid = computed(() => {
  const { sheet, crop, source } = session;
  if (!sheet.on || !source) return '';
  return sheetCorners(crop, sheet)
    .map((corner) => box(corner, source.width, source.height))
    .join('');
});

watchPostEffect(() => {
  if (!canvas.value || !shown.value) return;
  const image = new ImageData(new Uint8ClampedArray(shown.value), size.value.width);
  canvas.value.getContext('2d')?.putImageData(image, 0, 0);
});

let drag: CropDrag | undefined;

function pixelAt({ clientX, clientY }: PointerEvent): Point {
  const { left = 0, top = 0 } = canvas.value?.getBoundingClientRect() ?? {};
  return { x: (clientX - left) / scale.value, y: (clientY - top) / scale.value };
}

function press(event: PointerEvent): void {
  if (event.currentTarget instanceof Element) event.currentTarget.setPointerCapture(event.pointerId);
  drag = dragCrop(session.crop, size.value, pixelAt(event), REACH / scale.value);
}

function move(event: PointerEvent): void {
  if (drag) session.chosenCrop = drag(pixelAt(event));
}
</script>

<template>
  <div
    ref="view"
    class="crop-view"
    :title="t`Drag to crop`"
    @pointerdown.left="press"
    @pointermove="move"
    @lostpointercapture="drag = undefined"
  >
    <div class="picture" :style="{ width: `${size.width * scale}px`, height: `${size.height * scale}px` }">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="t`Original picture`"
        :class="{ crisp: scale > 1 }"
        :width="size.width"
        :height="size.height"
      />
      <svg :viewBox="`0 0 ${size.width} ${size.height}`" aria-hidden="true">
        <path class="outside" :d="box({ x: 0, y: 0 }, size.width, size.height) + outline" />
        <path class="line" :d="grid + outline" />
        <path class="line handles" :d="handles" />
      </svg>
    </div>
  </div>
</template>

<style scoped>
.crop-view {
  position: relative;
  flex: 1;
  padding: var(--space-2);
  border-radius: var(--radius);
  background: var(--color-canvas);
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
.picture {
  position: absolute;
  inset: 0;
  margin: auto;
  /* Mid greys in either theme, so that black and white artwork both show. */
  background: repeating-conic-gradient(#777 0 25%, #999 0 50%) 0 0 / 12px 12px;
}
canvas,
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: visible;
}
.crisp {
  image-rendering: pixelated;
}
.outside {
  fill: var(--color-scrim);
  fill-rule: evenodd;
}
.line {
  fill: none;
  stroke: var(--color-accent);
  vector-effect: non-scaling-stroke;
}
.handles {
  stroke-width: 7;
  stroke-linecap: square;
}
</style>
