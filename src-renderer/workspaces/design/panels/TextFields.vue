<script setup lang="ts">
import type { Item } from '@vfd-studio/design/model';
import { clamp } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed, useTemplateRef } from 'vue';
import GlyphPicker from '../../../inputs/GlyphPicker.vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiTextField } from '../../../ui/index.ts';
import FontField from './FontField.vue';
import { fieldsOf } from '../edits/item-fields.ts';

const { item } = defineProps<{ item: Extract<Item, { text: string; font: string }> }>();
const work = useProjectStore();
const field = useTemplateRef<{ $el: HTMLTextAreaElement }>('field');
const text = fieldsOf(() => item)('text', msg`Edit text`);
const rows = computed(() => clamp(text.value.split('\n').length, 2, 8));
const ownFont = computed(() => work.project.fonts.find(({ id }) => id === item.font));

function insert(character: string): void {
  const area = field.value?.$el;
  if (!area || area.value.length + character.length > area.maxLength) return;
  area.setRangeText(character, area.selectionStart, area.selectionEnd, 'end');
  text.value = area.value;
}
</script>

<template>
  <UiTextField
    ref="field"
    v-model="text"
    :label="t`Text`"
    multiline
    :rows
    maxlength="10000"
    :placeholder="t`Type some text`"
    @keydown.esc="field?.$el.blur()"
  />
  <FontField :item />
  <GlyphPicker v-if="ownFont" :font="ownFont" @pick="insert" />
</template>
