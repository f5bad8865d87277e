<script setup lang="ts">
import { charactersOf } from '@vfd-studio/design/fonts';
import { codeLabel, type Font } from '@vfd-studio/design/model';
import { Smile } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { t } from '../language/index.ts';
import { UiButton, UiDialog, UiVirtualList } from '../ui/index.ts';
import GlyphPicture from './GlyphPicture.vue';

const COLUMNS = 10;
const ROW_HEIGHT = 42;

/** For glyphs that no key gives, such as icons. These come first. */
const { font } = defineProps<{ font: Font }>();
const emit = defineEmits<{ pick: [character: string] }>();
const open = ref(false);
const isIcon = (character: string): number => Number(/\p{Co}/u.test(character));
const characters = computed(() => charactersOf(font).sort((a, b) => isIcon(b) - isIcon(a)));

function pick(character: string): void {
  emit('pick', character);
  open.value = false;
}
</script>

<template>
  <UiButton :icon="Smile" @click="open = true">{{ t`Insert icon or glyph` }}</UiButton>
  <UiDialog v-model:open="open" :title="t`Insert from ${font.name}`">
    <UiVirtualList
      v-slot="{ index: row }"
      :style="{ height: `${ROW_HEIGHT * Math.min(7, Math.ceil(characters.length / COLUMNS))}px` }"
      :count="Math.ceil(characters.length / COLUMNS)"
      :row-height="ROW_HEIGHT"
    >
      <div class="row" :style="{ height: `${ROW_HEIGHT}px`, gridTemplateColumns: `repeat(${COLUMNS}, 1fr)` }">
        <button
          v-for="character in characters.slice(row * COLUMNS, (row + 1) * COLUMNS)"
          :key="character"
          type="button"
          :aria-label="`${character} ${codeLabel(character)}`"
          @click="pick(character)"
        >
          <GlyphPicture :rows="font.glyphs[character] ?? []" :room="32" />
        </button>
      </div>
    </UiVirtualList>
  </UiDialog>
</template>

<style scoped>
.row,
button {
  display: grid;
}
button {
  place-items: center;
  border-radius: var(--radius);
  outline-offset: -2px;
}
button:hover {
  background: var(--color-hover);
}
</style>
