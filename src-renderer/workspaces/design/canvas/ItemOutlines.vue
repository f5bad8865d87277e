<script setup lang="ts">
import { elementBounds, type Handle } from '@vfd-studio/design/draw';
import { boundsOfAll, sharedLines } from '@vfd-studio/design/edit';
import type { Rect } from '@vfd-studio/design/raster';
import { computed, type CSSProperties } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import ElementMarks from '../ItemMarks.vue';
import { useLayoutStore } from '../store.ts';

const SIDES = [-1, 0, 1] as const;
const HANDLES = SIDES.flatMap((y) => SIDES.map((x) => ({ x, y }))).filter(({ x, y }) => x !== 0 || y !== 0);

const { dragging, marquee = undefined } = defineProps<{
  place: (area: Rect) => CSSProperties;
  marquee?: Rect;
  dragging: boolean;
}>();
const emit = defineEmits<{ grab: [handle: Handle] }>();
const [work, layout] = [useProjectStore(), useLayoutStore()];

const outlines = computed(() =>
  work.scene.elements.map((element) => ({ element, area: elementBounds(element, work.project.fonts) })),
);
const selection = computed(() =>
  work.elements.length > 0 ? boundsOfAll(work.project, work.elements) : undefined,
);
const resizable = computed(
  () => layout.only && layout.only.kind !== 'clock' && layout.tool === 'select' && !layout.typing,
);
const guides = computed((): Rect[] => {
  if (!dragging || !selection.value) return [];
  const screen = { x: 0, y: 0, width: work.spec.width, height: work.spec.height };
  const others = outlines.value
    .filter(({ element }) => !layout.isSelected(element.id))
    .map(({ area }) => area);
  return sharedLines(selection.value, [screen, ...others]).map(({ axis, at }) =>
    axis === 'x' ? { ...screen, x: at, width: 0 } : { ...screen, y: at, height: 0 },
  );
});

function handleStyle({ x, y }: Handle): CSSProperties {
  const slant = x === y ? 'nwse' : 'nesw';
  const way = x === 0 ? 'ns' : y === 0 ? 'ew' : slant;
  return { left: `${(x + 1) * 50}%`, top: `${(y + 1) * 50}%`, cursor: `${way}-resize` };
}
</script>

<template>
  <div class="element-outlines">
    <div
      v-for="{ element, area } in outlines"
      :key="element.id"
      class="outline"
      :class="[layout.severityOf(element.id), { selected: layout.isSelected(element.id) }]"
      :style="{ ...place(area), '--outline-top': place(area).top }"
      :data-element="element.name"
    >
      <span v-if="element.kind === 'bitmapBox' && !element.pictureId" class="vacant truncate">{{
        t`No picture`
      }}</span>
      <ElementMarks class="marks" :element="element" />
    </div>
    <div v-for="(guide, index) in guides" :key="index" class="guide" :style="place(guide)" />
    <div v-if="selection" class="selection" :style="place(selection)">
      <template v-if="resizable">
        <span
          v-for="handle in HANDLES"
          :key="`${handle.x} ${handle.y}`"
          class="handle"
          :data-handle="`${handle.x} ${handle.y}`"
          :style="handleStyle(handle)"
          @pointerdown="emit('grab', handle)"
        />
      </template>
      <span v-if="dragging" class="figures">
        {{ selection.x }}, {{ selection.y }} · {{ selection.width }} × {{ selection.height }}
      </span>
    </div>
    <div v-if="marquee" class="marquee" :style="place(marquee)" />
  </div>
</template>

<style scoped>
/* The dots are dark in either theme. */
.element-outlines {
  inset: 0;
  color-scheme: dark;
}
.element-outlines > *,
.handle,
.figures,
.marks {
  position: absolute;
}
.outline {
  display: grid;
  place-items: center;
  outline: 1px dashed var(--color-border-strong);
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
.marks {
  /* Astride the outline's top edge, unless the canvas would cut it off there. */
  top: max(-9px, -1 * var(--outline-top));
  right: 6px;
  padding: 2px;
  border-radius: 4px;
  background: var(--color-raised);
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
