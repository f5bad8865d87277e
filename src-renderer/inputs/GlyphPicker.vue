<script setup lang="ts">
import { glyphOffers, type GlyphOffer } from '@vfd-studio/design/edit';
import { codeLabel } from '@vfd-studio/design/model';
import { Smile } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiButton, UiDialog, UiVirtualList } from '../ui/index.ts';
import GlyphPicture from './GlyphPicture.vue';

const COLUMNS = 11;
const ROW_HEIGHT = 42;
const MOST_ROWS = 5;

/** For glyphs that no key gives, such as icons. */
const { fontId } = defineProps<{ fontId: string }>();
const emit = defineEmits<{ pick: [offer: GlyphOffer] }>();
const work = useProjectStore();
const open = ref(false);
const groups = computed(() => {
  if (!open.value) return [];
  const { own, icons } = glyphOffers(work.project, fontId);
  return [
    { title: t`This project`, offers: own },
    { title: t`Ready made`, offers: icons },
  ].filter(({ offers }) => offers.length > 0);
});

function pick(offer: GlyphOffer): void {
  open.value = false;
  emit('pick', offer);
}
</script>

<template>
  <UiButton :icon="Smile" @click="open = true">{{ t`Insert icon or glyph` }}</UiButton>
  <UiDialog v-model:open="open" :title="t`Insert icon or glyph`">
    <section v-for="{ title, offers } in groups" :key="title" :aria-label="title">
      <p class="muted">{{ title }}</p>
      <UiVirtualList
        v-slot="{ index: row }"
        :style="{ height: `${ROW_HEIGHT * Math.min(MOST_ROWS, Math.ceil(offers.length / COLUMNS))}px` }"
        :count="Math.ceil(offers.length / COLUMNS)"
        :row-height="ROW_HEIGHT"
      >
        <div
          class="row"
          :style="{ height: `${ROW_HEIGHT}px`, gridTemplateColumns: `repeat(${COLUMNS}, 1fr)` }"
        >
          <button
            v-for="offer in offers.slice(row * COLUMNS, (row + 1) * COLUMNS)"
            :key="offer.character"
            type="button"
            :aria-label="`${offer.character} ${codeLabel(offer.character)}`"
            @click="pick(offer)"
          >
            <GlyphPicture :rows="offer.rows" :room="32" />
          </button>
        </div>
      </UiVirtualList>
    </section>
    <p v-if="groups.length === 0" class="muted">
      {{ t`No icon fits this font. Choose a larger font, or type a character and draw it.` }}
    </p>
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
