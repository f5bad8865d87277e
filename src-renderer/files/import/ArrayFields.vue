<script setup lang="ts">
import { MAX_CANVAS } from '@vfd-studio/design/model';
import { BYTE_LAYOUTS, describeByteLayout, type ByteLayout, type Size } from '@vfd-studio/design/raster';
import { computed, ref } from 'vue';
import { UiField, UiNumberField, UiSegmented, UiSelect, UiSwitch } from '../../ui/index.ts';
import { useImportSession } from './prompt.ts';

const { array } = useImportSession();

const DIRECTIONS = [
  { value: 'horizontal', label: 'Horizontal' },
  { value: 'vertical', label: 'Vertical' },
] as const;
const SCANS = [
  { value: 'rows', label: 'By rows' },
  { value: 'columns', label: 'By columns' },
] as const;
const BITS = [
  { value: 'high', label: 'High bit' },
  { value: 'low', label: 'Low bit' },
] as const;
const PRESETS = BYTE_LAYOUTS.map(({ id, label }) => ({ value: id, label }));

function resize(change: Partial<Size>): void {
  if (array) array.shape = { ...array.shape, size: { ...array.shape.size, ...change } };
}

function relay(change: Partial<ByteLayout>): void {
  if (array) array.shape = { ...array.shape, layout: { ...array.shape.layout, ...change } };
}

/** Two presets can be one layout, and the one that was picked keeps its name. */
const picked = ref('');
const preset = computed({
  get: () => {
    const current = array && describeByteLayout(array.shape.layout);
    const same = BYTE_LAYOUTS.filter(({ layout }) => describeByteLayout(layout) === current);
    return (same.find(({ id }) => id === picked.value) ?? same[0])?.id ?? 'Custom';
  },
  set: (id) => {
    picked.value = id;
    relay(BYTE_LAYOUTS.find((each) => each.id === id)?.layout ?? {});
  },
});
</script>

<template>
  <template v-if="array">
    <UiField v-if="array.arrays.length > 1" label="Array">
      <UiSelect
        v-model="array.index"
        label="Array"
        :options="array.arrays.map(({ name }, value) => ({ value, label: name, verbatim: true }))"
      />
    </UiField>
    <UiField label="Size">
      <UiNumberField
        :model-value="array.shape.size.width"
        label="Array width"
        prefix="W"
        :min="1"
        :max="MAX_CANVAS.width"
        @update:model-value="resize({ width: $event })"
      />
      <UiNumberField
        :model-value="array.shape.size.height"
        label="Array height"
        prefix="H"
        :min="1"
        :max="MAX_CANVAS.height"
        @update:model-value="resize({ height: $event })"
      />
    </UiField>
    <UiField label="Layout"><UiSelect v-model="preset" label="Byte layout" :options="PRESETS" /></UiField>
    <UiField label="Bytes">
      <UiSegmented
        :model-value="array.shape.layout.direction"
        label="Bytes"
        :options="DIRECTIONS"
        @update:model-value="relay({ direction: $event })"
      />
    </UiField>
    <UiField label="Order">
      <UiSegmented
        :model-value="array.shape.layout.scan"
        label="Order"
        :options="SCANS"
        @update:model-value="relay({ scan: $event })"
      />
    </UiField>
    <UiField label="First dot">
      <UiSegmented
        :model-value="array.shape.layout.firstBit"
        label="First dot"
        :options="BITS"
        @update:model-value="relay({ firstBit: $event })"
      />
    </UiField>
    <UiField label="Invert">
      <UiSwitch
        :model-value="array.shape.layout.inverted"
        label="Invert"
        @update:model-value="relay({ inverted: $event })"
      />
    </UiField>
  </template>
</template>
