<script setup lang="ts">
import { dotAspect } from '@vfd-studio/design/edit';
import { MAX_CANVAS } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { RotateCcw } from 'lucide-vue-next';
import { t } from '../../language/index.ts';
import { UiField, UiIconButton, UiNumberField, UiSelect, UiSwitch } from '../../ui/index.ts';
import { useImportSession } from './prompt.ts';

const session = useImportSession();
const { sheet, fitting } = session;

const CROP = [
  ['x', 'X', 0, msg`Crop x`],
  ['y', 'Y', 0, msg`Crop y`],
  ['width', 'W', 1, msg`Crop width`],
  ['height', 'H', 1, msg`Crop height`],
] as const;
const FITS = [
  { value: 'shrink', label: msg`Shrink if too large` },
  { value: 'contain', label: msg`Scale to fit` },
  { value: 'cover', label: msg`Fill, cutting the edges` },
  { value: 'stretch', label: msg`Stretch` },
  { value: 'none', label: msg`A dot for each pixel` },
] as const;
</script>

<template>
  <div>
    <UiField :label="t`Crop`">
      <UiNumberField
        v-for="[key, prefix, min, label] in CROP"
        :key="key"
        :model-value="session.crop[key]"
        :label="t(label)"
        :prefix="prefix"
        :min="min"
        @update:model-value="session.chosenCrop = { ...session.crop, [key]: $event }"
      />
      <UiIconButton
        :icon="RotateCcw"
        :label="t`Use the whole picture`"
        :disabled="!session.chosenCrop"
        @click="session.chosenCrop = undefined"
      />
    </UiField>
    <UiField :label="t`Fit`"
      ><UiSelect v-model="fitting.fit" :label="t`Fit`" :options="FITS" />
      <UiSwitch
        v-if="dotAspect(session.spec) !== 1"
        v-model="session.trueShape"
        :label="t`True shape`"
        show-label
        :disabled="fitting.fit === 'none' || fitting.fit === 'stretch'"
    /></UiField>
    <UiField :label="t`Sheet`">
      <UiSwitch v-model="sheet.on" :label="t`Sprite sheet`" />
      <UiNumberField
        v-model="sheet.width"
        :label="t`Frame width`"
        prefix="W"
        :min="1"
        :disabled="!sheet.on"
      />
      <UiNumberField
        v-model="sheet.height"
        :label="t`Frame height`"
        prefix="H"
        :min="1"
        :disabled="!sheet.on"
      />
      <UiNumberField
        v-model="sheet.gap"
        :label="t`Gap between frames`"
        :prefix="t`Gap`"
        :min="0"
        :disabled="!sheet.on"
      />
    </UiField>
    <UiField :label="t`Within`">
      <UiNumberField
        v-model="fitting.width"
        :label="t`Fit width`"
        prefix="W"
        :min="1"
        :max="MAX_CANVAS.width"
        :disabled="fitting.fit === 'none'"
      />
      <UiNumberField
        v-model="fitting.height"
        :label="t`Fit height`"
        prefix="H"
        :min="1"
        :max="MAX_CANVAS.height"
        :disabled="fitting.fit === 'none'"
      />
      <UiSwitch
        v-if="session.spec.glass.cell"
        v-model="session.alignToCells"
        :label="t`Align to cells`"
        show-label
      />
    </UiField>
  </div>
</template>
