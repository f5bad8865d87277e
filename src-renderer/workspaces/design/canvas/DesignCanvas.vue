<script setup lang="ts">
import { drawScene } from '@vfd-studio/design/draw';
import { nudgeItems, selectTool } from '@vfd-studio/design/edit';
import type { Point } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import DotCanvas from '../../../canvas/DotCanvas.vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useValuesStore } from '../../../stores/values.ts';
import MirrorLines from '../../../tools/MirrorLines.vue';
import MarchingAnts from '../../../tools/selection/MarchingAnts.vue';
import { lookOf } from '../../../tools/tool-looks.ts';
import { useToolStore } from '../../../tools/tool-store.ts';
import ToolBar from '../../../tools/ToolBar.vue';
import { UiEmptyState } from '../../../ui/index.ts';
import { offerItemMenu } from '../edits/item-actions.ts';
import { useFrameStore } from '../frames/frame-store.ts';
import { KINDS } from '../panels/kinds.ts';
import { useSelectionActions } from '../selection/actions.ts';
import { nudgeSelected } from '../selection/edits.ts';
import SizeDialog from '../selection/SizeDialog.vue';
import { useSelectionStore } from '../selection/store.ts';
import { hasText, useDesignStore } from '../store.ts';
import InPlaceText from './InPlaceText.vue';
import { useCanvasStrokes } from './item-strokes.ts';
import ItemOutlines from './ItemOutlines.vue';
import ScreenWindow from './ScreenWindow.vue';

const [work, design, tools] = [useProjectStore(), useDesignStore(), useToolStore()];
const [frames, selected, values] = [useFrameStore(), useSelectionStore(), useValuesStore()];
const { begin, grab, goInside, marquee, dragging } = useCanvasStrokes();
useSelectionActions();

const raster = computed(() =>
  drawScene(values.shown, work.canvas, {
    frame: work.frameIndex,
    area: 'canvas',
    atRest: true,
    clock: new Date(),
  }),
);
const screen = computed(() => ({ x: 0, y: 0, width: work.spec.width, height: work.spec.height }));
const isEmpty = computed(() => work.canvas.items.length === 0 && work.canvas.frames.length === 1);
const hint = computed(() => {
  if (design.typingId) return msg`Escape ends typing.`;
  if (tools.tool !== selectTool || work.items.length === 0) return tools.tool.hint;
  if (work.item && hasText(work.item)) return msg`Double-click or press Enter to edit the text.`;
  return msg`Arrows nudge. Alt-drag copies.`;
});

const onSurface = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('[role="application"]');

/** Goes into a group, a text or a picture. */
function open(event: Event): void {
  if (tools.tool !== selectTool || !onSurface(event) || (event.type === 'dblclick' && goInside())) return;
  const { item } = work;
  if (!item) return;
  event.preventDefault();
  if (hasText(item)) design.startTyping(item);
  else if ('pictureId' in item && item.pictureId) work.selectCanvas(item.pictureId);
}

function offerMenu(event: MouseEvent): void {
  if (tools.tool === selectTool && onSurface(event)) offerItemMenu(event);
}

/** Lets go of one thing at a time. */
function escape(event: Event): void {
  if (!onSurface(event)) return;
  if (selected.selection) selected.set({});
  else if (tools.tool.kind === 'item' && tools.tool !== selectTool) tools.tool = selectTool;
  else work.selectItems([]);
}

function nudge(by: Point): void {
  if (selected.selection) return nudgeSelected(by);
  const free = work.items.filter(({ locked }) => !locked);
  if (free.length === 0) return;
  const moved = nudgeItems(work.project, free, by, design.gridKeepers(free));
  work.putItems(msg`Nudge`, moved, `nudge ${free.map(({ id }) => id).join()}`);
}
</script>

<template>
  <div
    class="design-canvas"
    @dblclick="open"
    @contextmenu="offerMenu"
    @keydown.enter.exact="open"
    @keydown.esc="escape"
  >
    <ToolBar :kinds="KINDS" />
    <DotCanvas
      :raster="raster"
      :begin="begin"
      :aspect="work.spec.glass.pitchY / work.spec.glass.pitchX"
      :screen="work.spec"
      :onion="frames.onion"
      :cell="work.spec.glass.cell"
      :brush-size="tools.tool.settings.includes('size') ? tools.size : 0"
      :cursor="lookOf(tools.tool, KINDS).cursor"
      :hint="t(hint)"
      @nudge="nudge"
    >
      <template #overlay="{ place }">
        <ScreenWindow
          v-if="screen.width < raster.width || screen.height < raster.height"
          :style="place(screen)"
        />
        <ItemOutlines :place="place" :marquee="marquee" :dragging="dragging" @grab="grab" />
        <MirrorLines
          v-if="tools.switches.mirrorX || tools.switches.mirrorY"
          :style="place({ ...raster, x: 0, y: 0 })"
        />
        <MarchingAnts
          v-if="selected.selection"
          :selection="selected.selection"
          :style="place(selected.selection)"
        />
        <InPlaceText v-if="design.typingId" :key="design.typingId" :place="place" />
      </template>
      <template v-if="isEmpty && !selected.selection" #default>
        <UiEmptyState
          :title="t`Draw here, or drop in a picture`"
          :text="t`Press T and click to add text. Scroll to zoom; hold Space to pan.`"
        />
      </template>
    </DotCanvas>
    <SizeDialog v-if="selected.dialog" />
  </div>
</template>

<style scoped>
.design-canvas {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}
</style>
