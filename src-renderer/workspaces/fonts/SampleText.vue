<script setup lang="ts">
import { addGlyphs, missingFromFont, sampleProject, sampleText } from '@vfd-studio/design/edit';
import { firstScene, type Font } from '@vfd-studio/design/model';
import { compileScene } from '@vfd-studio/design/output';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { emulate } from '../../playing/emulate.ts';
import { usePreviewFeed } from '../../preview/store.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiButton, UiSection, UiSwitch, UiTextField } from '../../ui/index.ts';
import { counted } from '../../ui/quantities.ts';
import { useFontStore } from './store.ts';

const { font } = defineProps<{ font: Font }>();
const work = useProjectStore();
const fonts = useFontStore();
const text = computed(() => fonts.sample || sampleText(work.spec, font, fonts.shown, fonts.character));
const missing = computed(() => missingFromFont(text.value, font));
const compiled = computed(() => {
  const project = sampleProject(work.project, font, text.value);
  return compileScene(project, firstScene(project), 0);
});
const problems = computed(() => compiled.value.problems.filter(({ code }) => code !== 'missing-glyph'));

usePreviewFeed(
  computed(() =>
    fonts.showsSample ? { emulator: emulate(work.module, compiled.value.steps), spec: work.spec } : undefined,
  ),
);
</script>

<template>
  <UiSection :title="t`Sample`">
    <template #actions
      ><UiSwitch v-model="fonts.showsSample" :label="t`Show the sample on the preview`"
    /></template>
    <UiTextField
      v-model="fonts.sample"
      :label="t`Sample text`"
      multiline
      :rows="2"
      maxlength="1000"
      :placeholder="t`Type to try this font on the display`"
    />
    <UiButton
      v-if="missing.length > 0"
      @click="fonts.editFont(msg`Add glyphs`, (before) => addGlyphs(before, missing))"
    >
      {{ t`Add ${counted(missing.length, 'missing glyph')}` }}
    </UiButton>
    <p v-for="{ message } in problems" :key="message.text" class="muted">{{ t(message) }}</p>
  </UiSection>
</template>
