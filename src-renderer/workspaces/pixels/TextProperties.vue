<script setup lang="ts">
import type { TextLayer } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { computed, useTemplateRef, watchPostEffect, type WritableComputedRef } from 'vue';
import { fontOptions } from '../../inputs/font-options.ts';
import GlyphPicker from '../../inputs/GlyphPicker.vue';
import { t } from '../../language/index.ts';
import ProblemNotes from '../../scenes/ProblemNotes.vue';
import { useProjectStore } from '../../stores/project.ts';
import { useToolStore } from '../../tools/tool-store.ts';
import { UiField, UiSection, UiSegmented, UiSelect, UiSwitch, UiTextField } from '../../ui/index.ts';

const WAYS: { value: TextLayer['sendAs']; label: Message }[] = [
  { value: 'pixels', label: msg`Pixels` },
  { value: 'rom', label: msg`ROM font` },
];
const WAY_HINTS = {
  pixels: msg`Sent as dots, so the preview is exact.`,
  rom: msg`Sent as characters, which the module draws in its own font. The preview shows stand-ins.`,
  own: msg`Sent as user characters, where the module has them.`,
};

const { layer } = defineProps<{ layer: TextLayer }>();
const work = useProjectStore();
const tools = useToolStore();
const fields = useTemplateRef('fields');
const fonts = computed(() => fontOptions(work.project));
const ownFont = computed(() => work.project.fonts.find(({ id }) => id === layer.font));
const problems = computed(() => work.compiled.problems.filter(({ itemId }) => itemId === layer.id));

function property<K extends keyof TextLayer>(key: K, label: Message): WritableComputedRef<TextLayer[K]> {
  return computed({
    get: () => layer[key],
    set(value) {
      const mergeKey = key === 'text' ? `text ${layer.id}` : undefined;
      work.editLayer(label, layer.id, (draft) => Object.assign(draft, { [key]: value }), mergeKey);
    },
  });
}
const text = property('text', msg`Edit text`);
const font = property('font', msg`Change font`);
const reverse = property('reverse', msg`Reverse text`);
const sendAs = property('sendAs', msg`Change how text is sent`);

const textArea = (): HTMLTextAreaElement | null | undefined => fields.value?.querySelector('textarea');

function insert(character: string): void {
  const area = textArea();
  if (!area || area.value.length + character.length > area.maxLength) return;
  area.setRangeText(character, area.selectionStart, area.selectionEnd, 'end');
  text.value = area.value;
}

watchPostEffect(() => {
  if (!tools.wantsTyping || !fields.value) return;
  tools.wantsTyping = false;
  textArea()?.focus();
  textArea()?.select();
});
</script>

<template>
  <UiSection :title="t`Text`">
    <fieldset ref="fields" :disabled="layer.locked">
      <UiTextField
        v-model="text"
        :label="t`Text`"
        multiline
        maxlength="10000"
        :placeholder="t`Type some text`"
        @keydown.esc="textArea()?.blur()"
      />
      <UiField :label="t`Font`">
        <UiSelect
          v-model="font"
          :label="t`Font`"
          :options="fonts"
          :disabled="layer.locked"
          @update:model-value="tools.lastFont = $event"
        />
      </UiField>
      <GlyphPicker v-if="ownFont" :font="ownFont" @pick="insert" />
      <UiField :label="t`Reverse`"><UiSwitch v-model="reverse" :label="t`Reverse`" /></UiField>
      <UiField
        v-if="work.spec.romFonts.length > 0"
        :label="t`Send as`"
        :hint="t(WAY_HINTS[ownFont && sendAs === 'rom' ? 'own' : sendAs])"
      >
        <UiSegmented v-model="sendAs" :label="t`Send as`" :options="WAYS" />
      </UiField>
      <ProblemNotes :problems />
    </fieldset>
  </UiSection>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
</style>
