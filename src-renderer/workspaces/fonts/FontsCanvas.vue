<script setup lang="ts">
import { CaseSensitive } from 'lucide-vue-next';
import { ActionButton } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { UiEmptyState } from '../../ui/index.ts';
import AddGlyphsDialog from './AddGlyphsDialog.vue';
import { useGlyphActions } from './glyph-actions.ts';
import GlyphEditor from './GlyphEditor.vue';
import GlyphTable from './GlyphTable.vue';
import NewFontDialog from './NewFontDialog.vue';
import { useFontStore } from './store.ts';

const fonts = useFontStore();
useGlyphActions();
</script>

<template>
  <div class="fonts-canvas">
    <GlyphEditor v-if="fonts.font" :font="fonts.font"><GlyphTable :font="fonts.font" /></GlyphEditor>
    <UiEmptyState
      v-else
      class="empty"
      :icon="CaseSensitive"
      :title="t`This project has no fonts of its own`"
      :text="t`Start from a ready font, icons or a blank cell, or import a font file.`"
    >
      <div class="ways">
        <ActionButton id="font.add" variant="primary" />
        <ActionButton id="font.import" variant="secondary" />
      </div>
    </UiEmptyState>
    <NewFontDialog v-if="fonts.dialog === 'new'" />
    <AddGlyphsDialog v-if="fonts.dialog === 'glyphs' && fonts.font" :font="fonts.font" />
  </div>
</template>

<style scoped>
.fonts-canvas {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}
.empty {
  align-self: center;
}
.ways {
  display: flex;
  gap: var(--space-2);
}
</style>
