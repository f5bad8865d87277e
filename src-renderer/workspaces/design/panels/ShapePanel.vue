<script setup lang="ts">
import { MAX_CANVAS, type ItemOf } from '@vfd-studio/design/model';
import { MAX_BRUSH_SIZE, PATTERNS } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import InkSwatch from '../../../tools/InkSwatch.vue';
import { UiField, UiNumberField, UiSection, UiSelect, UiSwitch } from '../../../ui/index.ts';
import { choices } from './choices.ts';
import { fieldsOf } from '../edits/item-fields.ts';
import LevelField from './LevelField.vue';

const SHAPES = choices({
  rectangle: msg`Rectangle`,
  ellipse: msg`Ellipse`,
  falling: msg`Falling line`,
  rising: msg`Rising line`,
});
const patterns = PATTERNS.map(({ id, label }) => ({ value: id, label }));

const { item } = defineProps<{ item: ItemOf<'shape'> }>();
const field = fieldsOf(() => item);
const shape = field('shape', msg`Change shape`);
const filled = field('filled', msg`Change shape`);
const thickness = field('thickness', msg`Change thickness`);
const radius = field('radius', msg`Change corner radius`);
const level = field('level', msg`Change grey level`);
const pattern = field('pattern', msg`Change pattern`);
const isLine = computed(() => item.shape === 'falling' || item.shape === 'rising');
</script>

<template>
  <UiSection :title="t`Look`">
    <UiField :label="t`Shape`"><UiSelect v-model="shape" :label="t`Shape`" :options="SHAPES" /></UiField>
    <UiField v-if="!isLine" :label="t`Filled`"><UiSwitch v-model="filled" :label="t`Filled`" /></UiField>
    <UiField v-if="isLine || !filled" :label="t`Thickness`">
      <UiNumberField
        v-model="thickness"
        :label="t`Thickness`"
        :unit="t`dots`"
        :min="1"
        :max="MAX_BRUSH_SIZE"
      />
    </UiField>
    <UiField v-if="shape === 'rectangle'" :label="t`Corners`">
      <UiNumberField
        v-model="radius"
        :label="t`Corner radius`"
        :unit="t`dots`"
        :min="0"
        :max="MAX_CANVAS.height"
      />
    </UiField>
    <LevelField v-model="level" :least="0" />
    <UiField :label="t`Pattern`">
      <UiSelect v-model="pattern" :label="t`Pattern`" :options="patterns" />
      <InkSwatch :pattern="PATTERNS.find(({ id }) => id === pattern)" />
    </UiField>
  </UiSection>
</template>
