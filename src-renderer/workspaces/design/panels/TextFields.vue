<script setup lang="ts">
import type { GlyphOffer } from '@vfd-studio/design/edit';
import type { Item } from '@vfd-studio/design/model';
import { clamp } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed, useTemplateRef } from 'vue';
import GlyphPicker from '../../../inputs/GlyphPicker.vue';
import { t } from '../../../language/index.ts';
import { UiTextField } from '../../../ui/index.ts';
import FontField from './FontField.vue';
import { changeItem, fieldsOf } from '../edits/item-fields.ts';

const { item } = defineProps<{ item: Extract<Item, { text: string; font: string }> }>();
const field = useTemplateRef<{ $el: HTMLTextAreaElement }>('field');
const text = fieldsOf(() => item)('text', msg`Edit text`);
const rows = computed(() => clamp(text.value.split('\n').length, 2, 8));

function insert({ character, copy }: GlyphOffer): void {
  const area = field.value?.$el;
  if (!area || area.value.length + character.length > area.maxLength) return;
  area.setRangeText(character, area.selectionStart, area.selectionEnd, 'end');
  changeItem(msg`Insert icon or glyph`, item, { text: area.value }, undefined, copy);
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
  <GlyphPicker :font-id="item.font" @pick="insert" />
</template>
