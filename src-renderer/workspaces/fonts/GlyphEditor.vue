<script setup lang="ts">
import { TOOLS } from '@vfd-studio/design/edit';
import { MAX_GLYPH, type Font } from '@vfd-studio/design/model';
import { cropRaster, rasterFromRows, rowsSize } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed, ref } from 'vue';
import DotCanvas from '../../canvas/DotCanvas.vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import MirrorLines from '../../tools/MirrorLines.vue';
import { useDotActions } from '../../tools/selection/dot-actions.ts';
import MarchingAnts from '../../tools/selection/MarchingAnts.vue';
import { lookOf } from '../../tools/tool-looks.ts';
import { useToolStore } from '../../tools/tool-store.ts';
import ToolBar from '../../tools/ToolBar.vue';
import { shiftSelected } from './glyph-actions.ts';
import { useGlyphSelectionStore } from './glyph-selection.ts';
import { beginGlyphStroke } from './glyph-stroke.ts';
import GlyphGuide from './GlyphGuide.vue';
import { withAdvance, withBaseline } from './metrics.ts';
import { useFontStore } from './store.ts';

const GLYPH_TOOLS = TOOLS.filter(({ kind }) => kind !== 'item');

/** The tools over the canvas. The slot stands beside the canvas. */
const { font } = defineProps<{ font: Font }>();
const work = useProjectStore();
const fonts = useFontStore();
const tools = useToolStore();
const selected = useGlyphSelectionStore();
useDotActions(selected.dots);
const advance = computed(() => rowsSize(fonts.glyph ?? []).width);
/** The canvas keeps its size while the advance is dragged, or it would move under the pointer. */
const heldWidth = ref<number>();
const sheet = computed(() => ({
  x: 0,
  y: 0,
  width: Math.max(1, heldWidth.value ?? advance.value),
  height: font.height,
}));
const raster = computed(() => cropRaster(rasterFromRows(fonts.glyph ?? []), sheet.value));
</script>

<template>
  <div class="glyph-editor">
    <ToolBar class="tools" :tools="GLYPH_TOOLS" :levels="2" />
    <slot />
    <DotCanvas
      v-if="fonts.glyph"
      :raster="raster"
      :begin="beginGlyphStroke"
      :aspect="work.spec.glass.pitchY / work.spec.glass.pitchX"
      :brush-size="tools.tool.settings.includes('size') ? tools.size : 0"
      :cursor="lookOf(tools.tool).cursor"
      :hint="t(tools.tool.hint)"
      @nudge="shiftSelected"
    >
      <template #overlay="{ place }">
        <MirrorLines :style="place(sheet)" />
        <MarchingAnts
          v-if="selected.selection"
          :selection="selected.selection"
          :style="place(selected.selection)"
        />
        <GlyphGuide
          :style="place(sheet)"
          :label="t`Baseline`"
          :step="msg`Change baseline`"
          axis="y"
          :value="font.baseline"
          :span="raster.height"
          :min="0"
          :max="font.height"
          :change="withBaseline"
        />
        <GlyphGuide
          :style="place(sheet)"
          :label="t`Advance`"
          :step="msg`Change advance`"
          axis="x"
          :value="advance"
          :span="raster.width"
          :min="1"
          :max="MAX_GLYPH.width"
          :change="withAdvance"
          @dragging="heldWidth = $event ? advance : undefined"
        />
      </template>
    </DotCanvas>
  </div>
</template>

<style scoped>
.glyph-editor {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 45fr) minmax(0, 55fr);
  background: var(--color-canvas);
}
.tools {
  grid-column: 1 / -1;
  min-height: var(--bar-height);
}
</style>
