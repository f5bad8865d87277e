<script setup lang="ts">
import { itemBounds, type Handle } from '@vfd-studio/design/draw';
import { boundsOfAll, lineEnds, selectTool, sharedLines } from '@vfd-studio/design/edit';
import { kindOf, type Canvas, type Item, type Project } from '@vfd-studio/design/model';
import { clamp, type Rect } from '@vfd-studio/design/raster';
import { computed, type CSSProperties } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useValuesStore } from '../../../stores/values.ts';
import { useToolStore } from '../../../tools/tool-store.ts';
import ItemMarks from '../ItemMarks.vue';
import { useDesignStore } from '../store.ts';
import type { Grab } from './item-strokes.ts';

const SIDES = [-1, 0, 1] as const;
const HANDLES = SIDES.flatMap((y) => SIDES.map((x) => ({ x, y }))).filter(({ x, y }) => x !== 0 || y !== 0);

const {
  place,
  dragging,
  marquee = undefined,
} = defineProps<{
  place: (area: Rect) => CSSProperties;
  marquee?: Rect;
  dragging: boolean;
}>();
const emit = defineEmits<{ grab: [grab: Grab] }>();
const [work, design, tools] = [useProjectStore(), useDesignStore(), useToolStore()];
const values = useValuesStore();

/** Stands still while dots are painted, which moves no box. */
const shown = computed<{ project: Project; canvas: Canvas; selected: Item[] }>((last) =>
  last && work.gesturing && !dragging
    ? last
    : { project: values.shown, canvas: work.canvas, selected: work.items },
);
const outlines = computed(() => {
  const { project, canvas, selected } = shown.value;
  return canvas.items
    .filter(({ visible }) => visible)
    .map((item) => ({
      item,
      area: itemBounds(project, item, work.frameIndex),
      selected: selected.includes(item),
    }))
    .filter(({ area }) => area.width > 0);
});
/** Boxes are left out while a tool for dots is in hand, where they would only distract. */
const arranging = computed(() => tools.tool.kind === 'item');
const selection = computed(() => {
  const items = outlines.value.flatMap(({ item, selected }) => (selected ? item : []));
  if (items.length === 0 || !(arranging.value || dragging)) return undefined;
  return boundsOfAll(shown.value.project, items, work.frameIndex);
});
const held = computed(() => {
  const [item, another] = shown.value.selected;
  return item?.visible && !another && !item.locked && tools.tool === selectTool && !design.typingId
    ? item
    : undefined;
});
const ends = computed(() => held.value && lineEnds(held.value));
const resizable = computed(() => held.value && !ends.value && kindOf(held.value).resize !== undefined);

const sheet = computed(() => ({
  x: 0,
  y: 0,
  width: shown.value.canvas.width,
  height: shown.value.canvas.height,
}));
const guides = computed((): Rect[] => {
  if (!dragging || !selection.value) return [];
  const others = outlines.value.filter(({ selected }) => !selected).map(({ area }) => area);
  return sharedLines(selection.value, [sheet.value, ...others]).map(({ axis, at }) =>
    axis === 'x' ? { ...sheet.value, x: at, width: 0 } : { ...sheet.value, y: at, height: 0 },
  );
});

/** Marks stand in the margin that is nearer to their item, where they cover no item's dots. */
const margins = computed(() => {
  const marked = outlines.value.filter(
    ({ item }) => design.severityOf(item.id) ?? (design.playedByHost(item) || design.isWithheld(item)),
  );
  const isHigh = ({ y, height }: Rect): boolean => 2 * y + height <= sheet.value.height;
  return {
    above: inRow(marked.filter(({ area }) => isHigh(area))),
    below: inRow(marked.filter(({ area }) => !isHigh(area))),
  };
});

/** From left to right. Each ends where the next item begins, so that it starts at its own unless it is crowded. */
function inRow(marked: readonly { item: Item; area: Rect }[]): { item: Item; style: CSSProperties }[] {
  const share = (x: number): number => clamp((100 * x) / sheet.value.width, 0, 85);
  return marked
    .toSorted((a, b) => a.area.x - b.area.x)
    .map(({ item, area }, at, all) => ({
      item,
      style: {
        marginLeft: at === 0 ? `${share(area.x)}%` : 0,
        minWidth: `${share(all[at + 1]?.area.x ?? area.x) - share(area.x)}%`,
      },
    }));
}

/** Where the margin is too narrow or out of sight, the marks stay in view, over the dots. */
function marginStyle(side: keyof typeof margins.value): CSSProperties {
  const { left, top, width, height } = place(sheet.value);
  return side === 'above'
    ? { left, width, bottom: `min(100% - ${top} + 3px, 100% - 1lh)` }
    : { left, width, top: `min(${top} + ${height} + 3px, 100% - 1lh)` };
}

function handleStyle({ x, y }: Handle): CSSProperties {
  const slant = x === y ? 'nwse' : 'nesw';
  const way = x === 0 ? 'ns' : y === 0 ? 'ew' : slant;
  // They stand off from a small item, so that it can still be dragged.
  const at = (side: number): string => `calc(50% + ${side} * max(50%, 14px))`;
  return { left: at(x), top: at(y), cursor: `${way}-resize` };
}
</script>

<template>
  <div class="item-outlines">
    <div
      v-for="{ item, area, selected } in outlines"
      :key="item.id"
      class="outline"
      :class="[
        design.severityOf(item.id),
        {
          withheld: design.isWithheld(item),
          selected: selected && arranging && !ends,
          boxed: arranging && !kindOf(item).fitsInPicture,
        },
      ]"
      :style="place(area)"
      :data-item="item.name"
    >
      <span v-if="item.kind === 'picture' && !item.pictureId" class="vacant truncate">{{
        t`No picture`
      }}</span>
    </div>
    <div v-for="(marked, side) in margins" :key="side" class="margin" :style="marginStyle(side)">
      <span v-for="{ item, style } in marked" :key="item.id" class="marks" :style>
        <ItemMarks :item="item" /><span class="truncate">{{ item.name }}</span>
      </span>
    </div>
    <div v-for="(guide, index) in guides" :key="index" class="guide" :style="place(guide)" />
    <div v-if="selection" :class="{ selection: !ends }" :style="place(selection)">
      <template v-if="resizable">
        <span
          v-for="handle in HANDLES"
          :key="`${handle.x} ${handle.y}`"
          class="handle"
          :data-handle="`${handle.x} ${handle.y}`"
          :style="handleStyle(handle)"
          @pointerdown="emit('grab', { handle })"
        />
      </template>
      <span v-if="dragging" class="figures">
        {{ selection.x }}, {{ selection.y }} · {{ selection.width }} × {{ selection.height }}
      </span>
    </div>
    <div v-for="(end, index) in ends" :key="`end ${index}`" :style="place({ ...end, width: 1, height: 1 })">
      <span class="handle end" :data-end="index" @pointerdown="emit('grab', { end: index })" />
    </div>
    <div v-if="marquee" class="marquee" :style="place(marquee)" />
  </div>
</template>

<style scoped>
.item-outlines {
  inset: 0;
}
/* The dots are dark in either theme. */
.item-outlines > :not(.margin) {
  color-scheme: dark;
}
.item-outlines > *,
.handle,
.figures {
  position: absolute;
}
.outline {
  display: grid;
  place-items: center;
}
.outline.boxed {
  outline: 1px dashed var(--color-border-strong);
}
.outline.withheld {
  outline: 1px dashed var(--color-text-muted);
  background: repeating-linear-gradient(135deg, var(--color-hover) 0 2px, transparent 2px 7px);
}
.outline.selected,
.selection,
.marquee {
  outline: 1px solid var(--color-accent);
}
.outline.warning {
  outline: 2px solid var(--color-warning);
}
.outline.error {
  outline: 2px solid var(--color-danger);
}
.marquee {
  background: var(--color-accent-soft);
}
.guide {
  outline: 0.5px solid var(--color-danger);
}
.vacant {
  max-width: 100%;
  color: var(--color-text-muted);
}
.margin {
  display: flex;
  line-height: 13px;
}
.marks > * {
  background: var(--color-canvas);
  box-shadow:
    2px 0 var(--color-canvas),
    -2px 0 var(--color-canvas);
}
.marks {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  padding-right: var(--space-2);
  color: var(--color-text-muted);
  font-size: var(--text-small);
}
.handle {
  width: 8px;
  height: 8px;
  border: 1px solid var(--color-accent-fill);
  border-radius: 2px;
  background: var(--color-on-accent);
  translate: -50% -50%;
  pointer-events: auto;
}
.handle.end {
  top: 50%;
  left: 50%;
  border-radius: 50%;
  cursor: move;
}
.handle::after {
  content: '';
  position: absolute;
  inset: -3px;
}
.figures {
  top: calc(100% + 8px);
  left: 50%;
  padding: 0 var(--space-1);
  border-radius: 4px;
  background: var(--color-accent-fill);
  color: var(--color-on-accent);
  font-size: var(--text-small);
  white-space: nowrap;
  translate: -50%;
}
</style>
