<script setup lang="ts">
import type { Point, Raster, Rect, Size } from '@vfd-studio/design/raster';
import type { Words } from '@vfd-studio/protocol';
import { computed, useTemplateRef, watchPostEffect, type CSSProperties } from 'vue';
import { t } from '../language/index.ts';
import { arrowStep } from './arrow-keys.ts';
import BrushMark from './BrushMark.vue';
import CanvasFooter from './CanvasFooter.vue';
import CanvasRuler from './CanvasRuler.vue';
import CanvasScroller from './CanvasScroller.vue';
import { paintDots, paintGrid, type OnionSkin } from './paint.ts';
import { usePointer, type BeginStroke } from './use-pointer.ts';
import { useViewActions } from './use-view-actions.ts';
import { useViewport } from './use-viewport.ts';
import { visibleDots } from './viewport.ts';

/** Shows any raster and emits strokes on it. It knows nothing of projects, items or tools. */
const {
  raster,
  begin,
  aspect = 1,
  cell = undefined,
  screen = undefined,
  onion = undefined,
  brushSize = 0,
  cursor = 'crosshair',
  hint = '',
} = defineProps<{
  raster: Raster;
  begin: BeginStroke;
  /** A dot's height over its width. */
  aspect?: number;
  /** A character module's cell, in dots. */
  cell?: Size;
  /** The first view of a much larger raster shows this much of its top left. */
  screen?: Size;
  onion?: OnionSkin;
  brushSize?: number;
  cursor?: string;
  hint?: Words;
}>();
const emit = defineEmits<{ nudge: [by: Point] }>();
defineSlots<{
  /** A notice in the middle of the dots. */
  default?(): unknown;
  /** Over the dots. `place` gives the style that lays a child exactly on an area of them. */
  overlay?(props: { place: (area: Rect) => CSSProperties }): unknown;
}>();

const surface = useTemplateRef('surface');
const dots = useTemplateRef('dots');
const grid = useTemplateRef('grid');
const viewport = useViewport(
  surface,
  () => raster,
  () => aspect,
  () => screen,
);
const { view, room, size, pixelRatio, onWheel } = viewport;
const { rules, showsRulers } = useViewActions(viewport, () => cell);
const inSight = computed(() => visibleDots(view.value, size.value, room.value));
const { hovered, panning, keyHint } = usePointer(surface, viewport, (at, grip) => begin(at, grip));

const pointed = computed((): Point | undefined => {
  const { x, y } = hovered.value ?? { x: -1, y: -1 };
  return x >= 0 && y >= 0 && x < raster.width && y < raster.height ? { x, y } : undefined;
});

function place({ x, y, width, height }: Rect): CSSProperties {
  const { dotWidth, dotHeight, x: left, y: top } = view.value;
  const css = (pixels: number): string => `${pixels / pixelRatio.value}px`;
  return {
    left: css(left + x * dotWidth),
    top: css(top + y * dotHeight),
    width: css(width * dotWidth),
    height: css(height * dotHeight),
  };
}
const sheet = computed(() => place({ x: 0, y: 0, width: raster.width, height: raster.height }));

function nudge(event: KeyboardEvent): void {
  const step = arrowStep(event);
  if (!step || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  emit('nudge', step);
}

function centre(dot: number): void {
  viewport.pan({ x: room.value.width / 2 - dot * view.value.dotWidth - view.value.x, y: 0 });
}

watchPostEffect(() => dots.value && paintDots(dots.value, raster, inSight.value, onion));
watchPostEffect(() => grid.value && paintGrid(grid.value, room.value, size.value, view.value, rules.value));
</script>

<template>
  <div class="dot-canvas">
    <template v-if="showsRulers">
      <CanvasRuler
        axis="x"
        :start="view.x / pixelRatio"
        :dot-pixels="view.dotWidth / pixelRatio"
        :first="inSight.x"
        :count="inSight.width"
        :unit="cell?.width"
        :marked="pointed?.x"
      />
      <CanvasRuler
        axis="y"
        :start="view.y / pixelRatio"
        :dot-pixels="view.dotHeight / pixelRatio"
        :first="inSight.y"
        :count="inSight.height"
        :unit="cell?.height"
        :marked="pointed?.y"
      />
    </template>
    <div
      ref="surface"
      class="surface"
      role="application"
      :aria-label="t`Canvas`"
      tabindex="0"
      :style="{ cursor: panning ? 'grab' : cursor }"
      @wheel.prevent="onWheel"
      @contextmenu.prevent
      @keydown="nudge"
    >
      <canvas ref="dots" class="dots" role="img" :aria-label="t`Dots`" :style="sheet" />
      <canvas v-if="rules.length > 0" ref="grid" :style="{ width: `${room.width / pixelRatio}px` }" />
      <div v-if="$slots.default" class="notice" :style="place(inSight)"><slot /></div>
      <slot name="overlay" :place="place" />
      <BrushMark
        v-if="pointed && !panning"
        :size="brushSize || (keyHint ? 1 : 0)"
        :style="place({ ...pointed, width: 1, height: 1 })"
      />
    </div>
    <CanvasScroller
      v-if="inSight.width < size.width"
      :first="inSight.x"
      :count="inSight.width"
      :total="size.width"
      @centre="centre"
    />
    <CanvasFooter :hint="t(keyHint ?? hint)" :pointed :zoom="view.dotWidth / pixelRatio" />
  </div>
</template>

<style scoped>
.dot-canvas {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / auto minmax(0, 1fr);
  background: var(--color-canvas);
}
.surface {
  position: relative;
  grid-area: 2 / 2;
  overflow: clip;
  contain: size layout;
  touch-action: none;
}
.surface > :deep(*) {
  position: absolute;
  pointer-events: none;
}
canvas {
  image-rendering: pixelated;
}
.dots {
  /* Dark in the light theme, or lit dots at the edge would melt into the ground. */
  outline: 2px solid light-dark(#0a0a0a, var(--color-border));
}
.notice {
  display: grid;
  place-content: center;
  color: var(--color-text);
  color-scheme: dark;
}
</style>
