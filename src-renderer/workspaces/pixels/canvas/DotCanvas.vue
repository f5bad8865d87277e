<script setup lang="ts">
import { brushDots, type Point, type Raster, type Rect, type Size } from '@vfd-studio/design';
import { computed, useTemplateRef, watchPostEffect, type CSSProperties } from 'vue';
import { ActionButton } from '../../../actions/index.ts';
import CanvasMarks from './CanvasMarks.vue';
import CanvasRuler from './CanvasRuler.vue';
import CanvasScroller from './CanvasScroller.vue';
import type { Guide } from './guides.ts';
import { paintDots, paintGrid, type OnionSkin } from './paint.ts';
import { usePointer, type BeginStroke } from './use-pointer.ts';
import { useViewActions } from './use-view-actions.ts';
import { useViewport } from './use-viewport.ts';
import { visibleDots } from './viewport.ts';

/** Shows any raster and reports strokes on it. It knows nothing of projects, layers or tools. */
const {
  raster,
  begin,
  aspect = 1,
  cell = undefined,
  screen = undefined,
  guides = [],
  onion = undefined,
  brushSize = 0,
  outline = undefined,
  cursor = 'crosshair',
  hint = '',
} = defineProps<{
  raster: Raster;
  begin: BeginStroke;
  /** A dot's height over its width. */
  aspect?: number;
  /** A character module's cell, in dots. */
  cell?: Size;
  /** Marked at the top left of a larger raster. */
  screen?: Size;
  guides?: readonly Guide[];
  onion?: OnionSkin;
  brushSize?: number;
  outline?: Rect;
  cursor?: string;
  hint?: string;
}>();
const emit = defineEmits<{ nudge: [by: Point] }>();
defineSlots<{
  /** A notice in the middle of the dots. */
  default?(): unknown;
  /** Over the dots. `place` gives the style that lays a child exactly on an area of them. */
  overlay?(props: { place: (area: Rect) => CSSProperties }): unknown;
}>();

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const BIG_NUDGE = 8;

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

const onCanvas = computed(() => {
  const { x, y } = hovered.value ?? { x: -1, y: -1 };
  return x >= 0 && y >= 0 && x < raster.width && y < raster.height;
});
const brush = computed(() =>
  brushDots(brushSize || (keyHint.value ? 1 : 0))
    .map(({ x, y }) => `M${x} ${y}h1v1h-1z`)
    .join(''),
);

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
  const arrow = ARROWS[event.key];
  if (!arrow || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  const step = event.shiftKey ? BIG_NUDGE : 1;
  emit('nudge', { x: arrow.x * step, y: arrow.y * step });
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
        :marked="onCanvas ? hovered?.x : undefined"
      />
      <CanvasRuler
        axis="y"
        :start="view.y / pixelRatio"
        :dot-pixels="view.dotHeight / pixelRatio"
        :first="inSight.y"
        :count="inSight.height"
        :marked="onCanvas ? hovered?.y : undefined"
      />
    </template>
    <div
      ref="surface"
      class="surface"
      role="application"
      aria-label="Canvas"
      tabindex="0"
      :style="{ cursor: panning ? 'grab' : cursor }"
      @wheel.prevent="onWheel"
      @contextmenu.prevent
      @keydown="nudge"
    >
      <canvas ref="dots" class="dots" role="img" aria-label="Dots" :style="sheet" />
      <canvas v-if="rules.length > 0" ref="grid" :style="{ width: `${room.width / pixelRatio}px` }" />
      <CanvasMarks :size="size" :guides="guides" :screen="screen" :place="place" />
      <div v-if="outline?.width" class="outline" :style="place(outline)" />
      <div v-if="$slots.default" class="notice" :style="place(inSight)"><slot /></div>
      <slot name="overlay" :place="place" />
      <svg
        v-if="hovered && onCanvas && !panning"
        class="brush"
        viewBox="0 0 1 1"
        preserveAspectRatio="none"
        :style="place({ ...hovered, width: 1, height: 1 })"
      >
        <path :d="brush" />
      </svg>
    </div>
    <CanvasScroller
      v-if="inSight.width < size.width"
      :first="inSight.x"
      :count="inSight.width"
      :total="size.width"
      @centre="centre"
    />
    <footer>
      <span class="hint muted truncate">{{ keyHint ?? hint }}</span>
      <span v-if="hovered && onCanvas" class="figure" data-testid="pointer-position">
        {{ hovered.x }}, {{ hovered.y }}
      </span>
      <ActionButton id="canvas.zoomOut" side="top" />
      <span class="figure zoom">{{ Math.round((view.dotWidth / pixelRatio) * 100) }}%</span>
      <ActionButton id="canvas.zoomIn" side="top" />
      <ActionButton id="canvas.fit" side="top" />
      <ActionButton id="canvas.grid" side="top" />
      <ActionButton id="canvas.blocks" side="top" />
      <ActionButton id="canvas.rulers" side="top" />
    </footer>
  </div>
</template>

<style scoped>
.dot-canvas {
  display: grid;
  grid-template: auto minmax(0, 1fr) var(--bar-height) / auto minmax(0, 1fr);
  background: var(--color-canvas);
}
.surface {
  position: relative;
  grid-area: 2 / 2;
  overflow: clip;
  contain: size layout;
  outline: none;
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
  outline: 1px solid var(--color-border-strong);
}
.outline {
  outline: 1px solid var(--color-accent);
}
.notice {
  display: grid;
  place-content: center;
  color: var(--color-text);
  color-scheme: dark;
}
.brush {
  overflow: visible;
  fill: var(--color-accent);
  opacity: 0.6;
}
footer {
  grid-area: 3 / 1 / auto / -1;
  display: flex;
  align-items: center;
  gap: 2px;
  padding: 0 var(--space-2) 0 var(--space-3);
}
.hint {
  flex: 1;
}
.figure {
  padding: 0 var(--space-2);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.zoom {
  width: 44px;
  padding: 0;
  text-align: center;
}
</style>
