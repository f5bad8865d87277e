<script setup lang="ts">
import { dotAspect } from '@vfd-studio/design/edit';
import { MAX_CANVAS } from '@vfd-studio/design/model';
import { RotateCcw } from 'lucide-vue-next';
import { UiField, UiIconButton, UiNumberField, UiSelect, UiSwitch } from '../../ui/index.ts';
import { useImportSession } from './prompt.ts';

const session = useImportSession();
const { sheet, fitting } = session;

const CROP = [
  ['x', 'X', 0],
  ['y', 'Y', 0],
  ['width', 'W', 1],
  ['height', 'H', 1],
] as const;
const FITS = [
  { value: 'shrink', label: 'Shrink if too large' },
  { value: 'contain', label: 'Scale to fit' },
  { value: 'cover', label: 'Fill, cutting the edges' },
  { value: 'stretch', label: 'Stretch' },
  { value: 'none', label: 'A dot for each pixel' },
] as const;
</script>

<template>
  <div>
    <UiField label="Crop">
      <UiNumberField
        v-for="[key, prefix, min] in CROP"
        :key="key"
        :model-value="session.crop[key]"
        :label="`Crop ${key}`"
        :prefix="prefix"
        :min="min"
        @update:model-value="session.chosenCrop = { ...session.crop, [key]: $event }"
      />
      <UiIconButton
        :icon="RotateCcw"
        label="Use the whole picture"
        :disabled="!session.chosenCrop"
        @click="session.chosenCrop = undefined"
      />
    </UiField>
    <UiField label="Fit"
      ><UiSelect v-model="fitting.fit" label="Fit" :options="FITS" />
      <UiSwitch
        v-if="dotAspect(session.spec) !== 1"
        v-model="session.trueShape"
        label="True shape"
        show-label
        :disabled="fitting.fit === 'none' || fitting.fit === 'stretch'"
    /></UiField>
    <UiField label="Sheet">
      <UiSwitch v-model="sheet.on" label="Sprite sheet" />
      <UiNumberField v-model="sheet.width" label="Frame width" prefix="W" :min="1" :disabled="!sheet.on" />
      <UiNumberField v-model="sheet.height" label="Frame height" prefix="H" :min="1" :disabled="!sheet.on" />
      <UiNumberField
        v-model="sheet.gap"
        label="Gap between frames"
        prefix="Gap"
        :min="0"
        :disabled="!sheet.on"
      />
    </UiField>
    <UiField label="Within">
      <UiNumberField
        v-model="fitting.width"
        label="Fit width"
        prefix="W"
        :min="1"
        :max="MAX_CANVAS.width"
        :disabled="fitting.fit === 'none'"
      />
      <UiNumberField
        v-model="fitting.height"
        label="Fit height"
        prefix="H"
        :min="1"
        :max="MAX_CANVAS.height"
        :disabled="fitting.fit === 'none'"
      />
      <UiSwitch
        v-if="session.spec.glass.cell"
        v-model="session.alignToCells"
        label="Align to cells"
        show-label
      />
    </UiField>
  </div>
</template>
