<script setup lang="ts">
import { codeLabel, type Font } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { useElementSize } from '@vueuse/core';
import { computed, useId, useTemplateRef } from 'vue';
import { ActionButton, offerMenu } from '../../actions/index.ts';
import GlyphPicture from '../../inputs/GlyphPicture.vue';
import { t } from '../../language/index.ts';
import { UiEmptyState, UiTextField, UiVirtualList } from '../../ui/index.ts';
import { useFontStore } from './store.ts';

const CELL = { width: 42, height: 54, picture: 32 };
const SCROLL_BAR = 16;
const PAGE_ROWS = 5;

const { font } = defineProps<{ font: Font }>();
const fonts = useFontStore();
const id = useId();
const { width } = useElementSize(useTemplateRef('table'));
const columns = computed(() => Math.max(1, Math.floor((width.value - SCROLL_BAR) / CELL.width)));
const at = computed(() => fonts.shown.indexOf(fonts.character ?? ''));
const selected = computed(() => new Set(fonts.selected));
const openMenu = offerMenu(
  msg`Glyphs`,
  ['glyph.bold', 'glyph.invert', 'glyph.fit'],
  ['glyph.flipX', 'glyph.flipY', 'glyph.rotate'],
  ['glyph.selectAll', 'glyph.delete'],
);

function choose(character: string, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
  if (shiftKey) fonts.extendTo(character);
  else if (ctrlKey || metaKey) fonts.toggle(character);
  else fonts.select([character]);
}

function step(event: KeyboardEvent): void {
  const row = columns.value;
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -row,
    ArrowDown: row,
    PageUp: -PAGE_ROWS * row,
    PageDown: PAGE_ROWS * row,
    Home: -Infinity,
    End: Infinity,
  };
  const by = steps[event.key];
  if (by === undefined) return;
  event.preventDefault();
  const character = fonts.shown[Math.max(0, Math.min(at.value + by, fonts.shown.length - 1))];
  if (character !== undefined) choose(character, event);
}

/** A private-use character has no shape of its own to show. */
const caption = (character: string): string =>
  /^[\p{Co}\p{Z}\p{Cf}]/u.test(character) ? codeLabel(character).slice(2) : character;
</script>

<template>
  <div ref="table" class="glyph-table">
    <header>
      <UiTextField v-model="fonts.query" :label="t`Find glyphs`" :placeholder="t`Find: Ä, a-z, U+20AC`" />
      <ActionButton id="glyph.add" />
      <ActionButton id="glyph.delete" />
    </header>
    <UiVirtualList
      v-if="fonts.shown.length > 0"
      v-slot="{ index: row }"
      role="listbox"
      :aria-label="t`Glyphs`"
      aria-multiselectable="true"
      tabindex="0"
      :aria-activedescendant="`${id}-${at}`"
      :count="Math.ceil(fonts.shown.length / columns)"
      :row-height="CELL.height"
      :reveal="Math.floor(at / columns)"
      @keydown="step"
      @contextmenu="openMenu"
    >
      <div
        class="row"
        :style="{ height: `${CELL.height}px`, gridTemplateColumns: `repeat(${columns}, 1fr)` }"
      >
        <div
          v-for="(character, column) in fonts.shown.slice(row * columns, (row + 1) * columns)"
          :id="`${id}-${row * columns + column}`"
          :key="character"
          role="option"
          class="cell"
          :class="{ edited: character === fonts.character }"
          :aria-label="`${character} ${codeLabel(character)}`"
          :aria-selected="selected.has(character)"
          :aria-posinset="row * columns + column + 1"
          :aria-setsize="fonts.shown.length"
          @click="choose(character, $event)"
          @contextmenu="selected.has(character) || fonts.select([character])"
        >
          <GlyphPicture :rows="font.glyphs[character] ?? []" :room="CELL.picture" />
          <span class="muted">{{ caption(character) }}</span>
        </div>
      </div>
    </UiVirtualList>
    <UiEmptyState v-else :title="fonts.query ? t`No glyph matches` : t`No glyphs yet`">
      <ActionButton id="glyph.add" variant="secondary" />
    </UiEmptyState>
  </div>
</template>

<style scoped>
.glyph-table {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  border-right: 1px solid var(--color-border);
  background: var(--color-panel);
}
header {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: center;
  gap: var(--space-1);
  padding: var(--space-2);
}
[role='listbox'] {
  outline: none;
}
.row {
  display: grid;
  padding-left: var(--space-1);
}
.cell {
  display: grid;
  grid-template: minmax(0, 1fr) 16px / minmax(0, 1fr);
  place-items: center;
  margin: 1px;
  overflow: clip;
  border-radius: var(--radius);
  font-size: var(--text-small);
  user-select: none;
}
/* A blank glyph would show nothing. */
.cell svg {
  background: var(--color-hover);
}
.cell:hover {
  background: var(--color-hover);
}
.cell[aria-selected='true'] {
  background: var(--color-accent-soft);
}
.edited {
  box-shadow: inset 0 0 0 1px var(--color-accent);
}
:focus-visible .edited {
  box-shadow: inset 0 0 0 2px var(--color-accent);
}
</style>
