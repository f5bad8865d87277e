<script setup lang="ts">
import { addGlyphs } from '@vfd-studio/design/edit';
import { builtInFontChoices, charactersTyped, nearestBuiltInFont } from '@vfd-studio/design/fonts';
import type { Font } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed, ref } from 'vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiButton, UiDialog, UiFailure, UiField, UiSelect, UiTextField } from '../../ui/index.ts';
import { explain, type Failure } from '../../ui/notices.ts';
import { counted } from '../../ui/quantities.ts';
import { useFontStore } from './store.ts';

const BLANK = 'blank';

const { font } = defineProps<{ font: Font }>();
const fonts = useFontStore();
const typed = ref(fonts.shown.length === 0 ? fonts.query : '');
const source = ref(nearestBuiltInFont(font).id);
const sources = [
  { value: BLANK, label: msg`Blank cells` },
  ...builtInFontChoices(useProjectStore().spec).map(({ id, label }) => ({ value: id, label })),
];
const wanted = computed((): { added: string[]; failure?: Failure } => {
  try {
    return { added: charactersTyped(typed.value).filter((character) => !font.glyphs[character]) };
  } catch (error) {
    return { added: [], failure: explain(error) };
  }
});

function add(): void {
  const { added } = wanted.value;
  if (added.length === 0) return;
  fonts.editFont(msg`Add glyphs`, (before) =>
    addGlyphs(before, added, source.value === BLANK ? undefined : source.value),
  );
  fonts.query = '';
  fonts.select(added);
  fonts.dialog = undefined;
}
</script>

<template>
  <UiDialog
    open
    :title="t`Add glyphs`"
    :description="t`Glyphs that the font has already stay as they are.`"
    @update:open="fonts.dialog = undefined"
  >
    <UiField :label="t`Characters`" :hint="t`Characters, codes and ranges, with spaces between.`">
      <UiTextField
        v-model="typed"
        :label="t`Characters`"
        placeholder="äöü A-Z U+20AC U+0410-044F"
        maxlength="10000"
        @keydown.enter.prevent="$event.isComposing || add()"
      />
    </UiField>
    <UiField :label="t`Start from`"
      ><UiSelect v-model="source" :label="t`Start from`" :options="sources"
    /></UiField>
    <UiFailure v-if="wanted.failure" v-bind="wanted.failure" />
    <template #footer>
      <UiButton @click="fonts.dialog = undefined">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="wanted.added.length === 0" @click="add">
        {{ t`Add ${counted(wanted.added.length, 'glyph')}` }}
      </UiButton>
    </template>
  </UiDialog>
</template>
