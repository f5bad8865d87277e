<script setup lang="ts">
import { contentBounds } from '@vfd-studio/design/draw';
import { computed } from 'vue';
import DotCanvas from '../../../canvas/DotCanvas.vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import MirrorLines from '../../../tools/MirrorLines.vue';
import MarchingAnts from '../../../tools/selection/MarchingAnts.vue';
import { beginSelectionStroke } from '../../../tools/selection/strokes.ts';
import { lookOf } from '../../../tools/tool-looks.ts';
import { useToolStore } from '../../../tools/tool-store.ts';
import ToolBar from '../../../tools/ToolBar.vue';
import { UiEmptyState } from '../../../ui/index.ts';
import { drawEditedLayers } from '../../pixels/edited-layers.ts';
import FaintElements from '../../pixels/FaintElements.vue';
import { useFrameStore } from '../frames/frame-store.ts';
import { nudge } from '../../pixels/layer-edits.ts';
import { beginSceneStroke } from './scene-stroke.ts';
import ScreenWindow from './ScreenWindow.vue';
import { useSelectionActions } from '../selection/actions.ts';
import { nudgeSelected } from '../selection/edits.ts';
import { layerDots } from '../selection/layer-dots.ts';
import SizeDialog from '../selection/SizeDialog.vue';
import { useSelectionStore } from '../selection/store.ts';

const work = useProjectStore();
const frames = useFrameStore();
const tools = useToolStore();
const selected = useSelectionStore();
useSelectionActions();
const raster = computed(() => drawEditedLayers(work.project, work.scene, work.frameIndex));
const screen = computed(() => ({ x: 0, y: 0, width: work.spec.width, height: work.spec.height }));
const isEmpty = computed(
  () =>
    work.scene.elements.length === 0 &&
    work.scene.frames.length === 1 &&
    work.scene.layers.every((layer) => contentBounds(layer, work.frameIndex, work.project.fonts).width === 0),
);
/** Left out while painting, where it would only hide dots. */
const outline = computed(() =>
  work.layer && tools.tool.kind === 'layer' && !selected.selection
    ? contentBounds(work.layer, work.frameIndex, work.project.fonts)
    : undefined,
);
</script>

<template>
  <div class="pixels-canvas">
    <ToolBar />
    <DotCanvas
      :raster="raster"
      :begin="(at, grip) => beginSelectionStroke(layerDots, at, grip) ?? beginSceneStroke(at, grip)"
      :aspect="work.spec.glass.pitchY / work.spec.glass.pitchX"
      :screen="work.spec"
      :onion="frames.onion"
      :cell="work.spec.glass.cell"
      :brush-size="tools.tool.settings.includes('size') ? tools.size : 0"
      :cursor="lookOf(tools.tool).cursor"
      :hint="t(tools.tool.hint)"
      @nudge="selected.selection ? nudgeSelected($event) : nudge($event)"
    >
      <template #overlay="{ place }">
        <FaintElements v-if="work.scene.elements.length > 0" :style="place(screen)" />
        <ScreenWindow
          v-if="screen.width < raster.width || screen.height < raster.height"
          :style="place(screen)"
        />
        <div v-if="outline?.width" class="outline" :style="place(outline)" />
        <MirrorLines :style="place({ ...raster, x: 0, y: 0 })" />
        <MarchingAnts
          v-if="selected.selection"
          :selection="selected.selection"
          :style="place(selected.selection)"
        />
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
.pixels-canvas {
  display: grid;
  grid-template: var(--bar-height) minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}
.outline {
  outline: 1px solid var(--color-accent);
}
</style>
