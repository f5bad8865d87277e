<script setup lang="ts">
import { brushDots, type Point, type Raster, type Rect, type Size } from '@vfd-studio/design';
import { useLocalStorage } from '@vueuse/core';
import { Grid3x3, Scan, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { computed, useTemplateRef, watchPostEffect, type CSSProperties } from 'vue';
import { ActionButton, useActions } from '../../../actions/index.ts';
import { paintDots, paintGrid } from './paint.ts';
import { usePointer, type StrokeHandler } from './use-pointer.ts';
import { useViewport } from './use-viewport.ts';

/** Shows any raster and reports strokes on it. It knows nothing of projects, layers or tools. */
const {
  raster,
  begin,
  aspect = 1,
  cell = undefined,
  brushSize = 0,
  outline = undefined,
  cursor = 'crosshair',
  hint = '',
} = defineProps<{
  raster: Raster;
  begin: (at: Point) => StrokeHandler | undefined;
  /** A dot's height over its width. */
  aspect?: number;
  /** A character module's cell, in dots. */
  cell?: Size;
  brushSize?: number;
  outline?: Rect;
  cursor?: string;
  hint?: string;
}>();
const emit = defineEmits<{ nudge: [by: Point] }>();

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
const showsGrid = useLocalStorage('vfd-studio.dot-grid.v1', true);
const viewport = useViewport(
  surface,
  () => raster,
  () => aspect,
);
const { view, room, pixelRatio, zoom, fit, onWheel } = viewport;
const { hovered, panning } = usePointer(surface, viewport, (at) => begin(at));

const onCanvas = computed(() => {
  const { x, y } = hovered.value ?? { x: -1, y: -1 };
  return x >= 0 && y >= 0 && x < raster.width && y < raster.height;
});
const brush = computed(() =>
  brushDots(brushSize)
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

watchPostEffect(() => dots.value && paintDots(dots.value, raster));
watchPostEffect(() => grid.value && paintGrid(grid.value, room.value, viewport.size.value, view.value, cell));

const entry = { menu: 'View', group: 'canvas' } as const;
useActions([
  {
    ...entry,
    id: 'canvas.zoomIn',
    label: 'Zoom in',
    icon: ZoomIn,
    shortcut: ['+', '=', 'Mod+=', 'Mod++'],
    run: () => zoom(1),
  },
  {
    ...entry,
    id: 'canvas.zoomOut',
    label: 'Zoom out',
    icon: ZoomOut,
    shortcut: ['-', 'Mod+-'],
    run: () => zoom(-1),
  },
  { ...entry, id: 'canvas.fit', label: 'Zoom to fit', icon: Scan, shortcut: ['Shift+1', 'Mod+0'], run: fit },
  {
    ...entry,
    id: 'canvas.grid',
    label: 'Dot grid',
    icon: Grid3x3,
    shortcut: "Mod+'",
    checked: showsGrid,
    run: () => (showsGrid.value = !showsGrid.value),
  },
]);
</script>

<template>
  <div class="dot-canvas">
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
      <canvas v-if="showsGrid" ref="grid" :style="{ width: `${room.width / pixelRatio}px` }" />
      <div v-if="outline?.width" class="outline" :style="place(outline)" />
      <div v-if="$slots.default" class="notice" :style="sheet"><slot /></div>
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
    <footer>
      <span class="hint muted truncate">{{ hint }}</span>
      <span v-if="hovered && onCanvas" class="figure" data-testid="pointer-position">
        {{ hovered.x }}, {{ hovered.y }}
      </span>
      <ActionButton id="canvas.zoomOut" side="top" />
      <span class="figure zoom">{{ Math.round((view.dotWidth / pixelRatio) * 100) }}%</span>
      <ActionButton id="canvas.zoomIn" side="top" />
      <ActionButton id="canvas.fit" side="top" />
      <ActionButton id="canvas.grid" side="top" />
    </footer>
  </div>
</template>

<style scoped>
.dot-canvas {
  display: grid;
  grid-template: minmax(0, 1fr) var(--bar-height) / minmax(0, 1fr);
  background: var(--color-canvas);
}
.surface {
  position: relative;
  overflow: clip;
  outline: none;
  touch-action: none;
}
.surface > * {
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
