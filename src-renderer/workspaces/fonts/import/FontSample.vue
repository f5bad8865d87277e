<script setup lang="ts">
import type { FontDesign } from '@vfd-studio/design/fonts';
import { createPicture, modules, splitCharacters } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import GlowDisplay from '../../../preview/GlowDisplay.vue';
import { useProjectStore } from '../../../stores/project.ts';

const { font, text } = defineProps<{ font: FontDesign; text: string }>();
const work = useProjectStore();
const SHEET = { width: 160, height: 96 };

/** The text, wrapped at the edge of a glass that is large enough for one glyph. */
const picture = computed(() => {
  const made = createPicture(Math.max(SHEET.width, font.width ?? 0), Math.max(SHEET.height, font.height));
  let [left, top] = [0, 0];
  for (const character of splitCharacters(text)) {
    const rows = font.glyphs[character] ?? [];
    const width = rows[0]?.length ?? 0;
    if (left > 0 && (character === '\n' || left + width > made.width))
      [left, top] = [0, top + font.height + 2];
    if (top + font.height > made.height) break;
    rows.forEach((row, y) => {
      const dots = Array.from(row.slice(0, made.width), (dot) => (dot === '#' ? 255 : 0));
      made.dots.set(dots, (top + y) * made.width + left);
    });
    left += width;
  }
  return made;
});
/** Evenly spaced dots, even where the module has character cells. */
const spec = computed(() => {
  const { width, height } = picture.value;
  const { glass } = modules.find((module) => !module.spec.glass.cell)?.spec ?? work.spec;
  return { ...work.spec, width, height, glass, cells: undefined };
});
</script>

<template>
  <GlowDisplay :picture="picture" :spec="spec" role="img" :aria-label="t`Sample of the imported font`" />
</template>
