<script setup lang="ts">
import type { ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { t } from '../../../language/index.ts';
import { UiField, UiNumberField, UiSection, UiSelect, UiTextField } from '../../../ui/index.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import { choices } from './choices.ts';

const CORRECTIONS = choices({
  L: msg`Low (7%)`,
  M: msg`Medium (15%)`,
  Q: msg`Quartile (25%)`,
  H: msg`High (30%)`,
});
const GROUNDS = choices({ lit: msg`Dark on lit`, dark: msg`Lit on dark` });

const { item } = defineProps<{ item: ItemOf<'qr'> }>();
const field = fieldsOf(() => item);
const text = field('text', msg`Edit text`);
const correction = field('correction', msg`Change error correction`);
const quiet = field('quiet', msg`Change margin`);
const ground = field('ground', msg`Change background`);
</script>

<template>
  <UiSection :title="t`Content`">
    <UiTextField
      v-model="text"
      :label="t`Text`"
      multiline
      :rows="3"
      maxlength="10000"
      :placeholder="t`Type some text`"
    />
    <UiField :label="t`Correction`">
      <UiSelect v-model="correction" :label="t`Error correction`" :options="CORRECTIONS" />
    </UiField>
    <UiField :label="t`Margin`">
      <UiNumberField v-model="quiet" :label="t`Margin, in the code's squares`" :min="1" :max="4" />
    </UiField>
    <UiField :label="t`Style`"><UiSelect v-model="ground" :label="t`Style`" :options="GROUNDS" /></UiField>
  </UiSection>
</template>
