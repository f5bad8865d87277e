<script setup lang="ts">
import { drawScene } from '@vfd-studio/design/draw';
import { nudgeElements } from '@vfd-studio/design/edit';
import type { Point } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import DotCanvas from '../../canvas/DotCanvas.vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiEmptyState } from '../../ui/index.ts';
import InPlaceText from '../design/canvas/InPlaceText.vue';
import { useLayoutStrokes } from '../design/canvas/item-strokes.ts';
import ElementOutlines from '../design/canvas/ItemOutlines.vue';
import { ARRANGING_IDS } from '../design/list/arranging-actions.ts';
import { useLayoutActions } from '../design/list/item-actions.ts';
import { ELEMENT_KINDS } from '../design/panels/kinds.ts';
import { openPicture } from '../design/panels/pictures.ts';
import { hasText, useLayoutStore } from '../design/store.ts';

const [work, layout] = [useProjectStore(), useLayoutStore()];
const { begin, grab, marquee, dragging } = useLayoutStrokes();
useLayoutActions();

const raster = computed(() => drawScene(work.project, work.scene, { atRest: true, clock: new Date() }));
const isEmpty = computed(
  () => work.scene.elements.length === 0 && raster.value.inks.every((ink) => ink === 0),
);
const hint = computed(() => {
  if (layout.typing) return msg`Escape ends typing.`;
  if (layout.tool !== 'select') return msg`Drag to draw it, or click to place it.`;
  if (layout.only && hasText(layout.only)) return msg`Double-click or press Enter to edit the text.`;
  return work.elements.length > 0
    ? msg`Arrows nudge. Alt-drag copies.`
    : msg`Click or drag to select. Shift adds.`;
});

const onCanvas = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('[role="application"]');

function open(event: Event): void {
  const element = layout.only;
  if (!element || !onCanvas(event)) return;
  event.preventDefault();
  if (hasText(element)) layout.startTyping(element);
  else if ('pictureId' in element && element.pictureId) void openPicture(element.pictureId);
}

function escape(event: Event): void {
  if (!onCanvas(event)) return;
  if (layout.tool === 'select') layout.select([]);
  layout.tool = 'select';
}

function nudge(by: Point): void {
  const run = `nudge ${work.elements.map(({ id }) => id).join()}`;
  if (work.elements.length > 0) layout.put(msg`Nudge`, nudgeElements(work.project, work.elements, by), run);
}
</script>

<template>
  <div class="layout-board" @dblclick="open" @keydown.enter.exact="open" @keydown.esc="escape">
    <div class="bar">
      <div role="group" :aria-label="t`Tools`">
        <ActionButton v-for="tool in ['select', ...ELEMENT_KINDS]" :id="`layout.tool.${tool}`" :key="tool" />
      </div>
      <div role="group" :aria-label="t`Arrange`">
        <ActionButton v-for="id in ARRANGING_IDS" :id="id" :key="id" />
      </div>
    </div>
    <DotCanvas
      :raster="raster"
      :begin="begin"
      :aspect="work.spec.glass.pitchY / work.spec.glass.pitchX"
      :cell="work.spec.glass.cell"
      :cursor="layout.tool === 'select' ? 'default' : 'crosshair'"
      :hint="t(hint)"
      @nudge="nudge"
    >
      <template #overlay="{ place }">
        <ElementOutlines :place="place" :marquee="marquee" :dragging="dragging" @grab="grab" />
        <InPlaceText v-if="layout.typing" :key="layout.typing.id" :place="place" />
      </template>
      <template v-if="isEmpty && layout.tool === 'select'" #default>
        <UiEmptyState
          :title="t`Lay out the screen`"
          :text="t`Choose a text box, a BMP box, a scroll or a clock above, then drag here.`"
        />
      </template>
    </DotCanvas>
  </div>
</template>

<style scoped>
.layout-board {
  display: grid;
  grid-template: var(--bar-height) minmax(0, 1fr) / minmax(0, 1fr);
}
.bar {
  display: flex;
  justify-content: space-between;
  padding: 0 var(--space-2);
  overflow: auto hidden;
  border-bottom: 1px solid var(--color-border);
  background: var(--color-panel);
  scrollbar-width: thin;
}
.bar > div {
  display: flex;
  align-items: center;
  gap: 2px;
}
</style>
