<script setup lang="ts">
import { ARRAY_LAYOUTS, isBitCoding, presetsOf, type ArrayLayout } from '@vfd-studio/design/edit';
import { MAX_CANVAS } from '@vfd-studio/design/model';
import type { Size } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { computed, ref } from 'vue';
import { t } from '../../language/index.ts';
import { UiField, UiNumberField, UiSegmented, UiSelect, UiSwitch } from '../../ui/index.ts';
import { useImportSession } from './prompt.ts';

const { array } = useImportSession();

const DIRECTIONS = [
  { value: 'horizontal', label: msg`Horizontal` },
  { value: 'vertical', label: msg`Vertical` },
] as const;
const SCANS = [
  { value: 'rows', label: msg`By rows` },
  { value: 'columns', label: msg`By columns` },
] as const;
const BITS = [
  { value: 'high', label: msg`High bit` },
  { value: 'low', label: msg`Low bit` },
] as const;
const PRESETS = ARRAY_LAYOUTS.map(({ id, label }) => ({ value: id, label }));

function resize(change: Partial<Size>): void {
  if (array) array.shape = { ...array.shape, size: { ...array.shape.size, ...change } };
}

function relay(change: Partial<ArrayLayout>): void {
  if (array) array.shape = { ...array.shape, layout: { ...array.shape.layout, ...change } };
}

/** Two presets can be one layout, and the one that was picked keeps its name. */
const picked = ref('');
const preset = computed({
  get: () => {
    const same = array ? presetsOf(array.shape.layout) : [];
    const coding = array?.shape.layout.coding ?? 'bits';
    return (
      (same.find(({ id }) => id === picked.value) ?? same[0])?.id ??
      (isBitCoding(coding) ? t`Custom` : coding.toUpperCase())
    );
  },
  set: (id) => {
    picked.value = id;
    relay(ARRAY_LAYOUTS.find((each) => each.id === id)?.layout ?? {});
  },
});
</script>

<template>
  <template v-if="array">
    <UiField v-if="array.arrays.length > 1" :label="t`Array`">
      <UiSelect
        v-model="array.index"
        :label="t`Array`"
        :options="array.arrays.map(({ name }, value) => ({ value, label: name }))"
      />
    </UiField>
    <UiField :label="t`Size`">
      <UiNumberField
        :model-value="array.shape.size.width"
        :label="t`Array width`"
        prefix="W"
        :min="1"
        :max="MAX_CANVAS.width"
        @update:model-value="resize({ width: $event })"
      />
      <UiNumberField
        :model-value="array.shape.size.height"
        :label="t`Array height`"
        prefix="H"
        :min="1"
        :max="MAX_CANVAS.height"
        @update:model-value="resize({ height: $event })"
      />
    </UiField>
    <UiField :label="t`Layout`"
      ><UiSelect v-model="preset" :label="t`Byte layout`" :options="PRESETS"
    /></UiField>
    <template v-if="isBitCoding(array.shape.layout.coding)">
      <UiField :label="t`Bytes`">
        <UiSegmented
          :model-value="array.shape.layout.direction"
          :label="t`Bytes`"
          :options="DIRECTIONS"
          @update:model-value="relay({ direction: $event })"
        />
      </UiField>
      <UiField :label="t`Order`">
        <UiSegmented
          :model-value="array.shape.layout.scan"
          :label="t`Order`"
          :options="SCANS"
          @update:model-value="relay({ scan: $event })"
        />
      </UiField>
      <UiField :label="t`First dot`">
        <UiSegmented
          :model-value="array.shape.layout.firstBit"
          :label="t`First dot`"
          :options="BITS"
          @update:model-value="relay({ firstBit: $event })"
        />
      </UiField>
    </template>
    <UiField :label="t`Invert`">
      <UiSwitch
        :model-value="array.shape.layout.inverted"
        :label="t`Invert`"
        @update:model-value="relay({ inverted: $event })"
      />
    </UiField>
  </template>
</template>
