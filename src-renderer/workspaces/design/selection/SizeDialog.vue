<script setup lang="ts">
import { resizeCanvas } from '@vfd-studio/design/edit';
import { MAX_CANVAS } from '@vfd-studio/design/model';
import type { Size } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import {
  ArrowDown,
  ArrowDownLeft,
  ArrowDownRight,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  ArrowUpLeft,
  ArrowUpRight,
  Dot,
} from 'lucide-vue-next';
import { ref, shallowRef } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiButton, UiDialog, UiField, UiNumberField, UiSegmented, UiSwitch } from '../../../ui/index.ts';
import { showError } from '../../../ui/notices.ts';
import { areaFor, dottedItem, transform } from './edits.ts';
import { useSelectionStore } from './store.ts';

const ICONS = [
  ArrowUpLeft,
  ArrowUp,
  ArrowUpRight,
  ArrowLeft,
  Dot,
  ArrowRight,
  ArrowDownLeft,
  ArrowDown,
  ArrowDownRight,
];
const ANCHORS = [
  msg`Top left`,
  msg`Top`,
  msg`Top right`,
  msg`Left`,
  msg`Centre`,
  msg`Right`,
  msg`Bottom left`,
  msg`Bottom`,
  msg`Bottom right`,
].map((label, value) => ({ value, label, icon: ICONS[value] }));
const SIDES = [
  { side: 'width', label: msg`Width` },
  { side: 'height', label: msg`Height` },
] as const;

const [work, selected] = [useProjectStore(), useSelectionStore()];
const ofCanvas = selected.dialog === 'canvas';
const dotted = dottedItem();
const before: Size = !ofCanvas && dotted ? areaFor('scale', dotted) : work.canvas;
const title = ofCanvas ? msg`Canvas size` : selected.selection ? msg`Resize selection` : msg`Resize item`;
const advice = ofCanvas
  ? msg`The screen shows ${work.spec.width} × ${work.spec.height}. Dots beyond the new edge are kept.`
  : msg`Whole multiples keep lines even.`;
const size = shallowRef<Size>({ width: before.width, height: before.height });
const keepsShape = ref(!ofCanvas);
const anchor = ref(0);

function setSide(side: keyof Size, dots: number): void {
  const scaled = (other: keyof Size): number =>
    Math.min(Math.max(Math.round((before[other] * dots) / before[side]), 1), MAX_CANVAS[other]);
  size.value = keepsShape.value
    ? { width: scaled('width'), height: scaled('height') }
    : { ...size.value, [side]: dots };
}

function close(): void {
  selected.dialog = undefined;
}

function confirm(): void {
  const stays = { x: (anchor.value % 3) / 2, y: Math.floor(anchor.value / 3) / 2 };
  try {
    if (!ofCanvas) transform(msg`Resize`, { kind: 'scale', size: size.value });
    else
      work.editCanvas(msg`Canvas size`, (draft) =>
        resizeCanvas(draft, size.value, stays, work.spec.glass.cell),
      );
    close();
  } catch (error) {
    showError(error);
  }
}
</script>

<template>
  <UiDialog
    open
    :title="t(title)"
    :description="t`Now ${before.width} × ${before.height} dots. ${advice}`"
    @update:open="close"
  >
    <UiField v-for="{ side, label } in SIDES" :key="side" :label="t(label)" @keydown.enter.prevent="confirm">
      <UiNumberField
        :model-value="size[side]"
        :label="t(label)"
        :unit="t`dots`"
        :min="1"
        :max="MAX_CANVAS[side]"
        @update:model-value="setSide(side, $event)"
      />
    </UiField>
    <UiField v-if="ofCanvas" :label="t`Anchor`">
      <UiSegmented v-model="anchor" class="anchors" :label="t`Anchor`" :options="ANCHORS" />
    </UiField>
    <UiField v-else :label="t`Keep shape`"><UiSwitch v-model="keepsShape" :label="t`Keep shape`" /></UiField>
    <template #footer>
      <UiButton @click="close">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" @click="confirm">{{ t`Resize` }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.anchors {
  display: grid;
  flex: none;
  grid-template: repeat(3, var(--control-height)) / repeat(3, 36px);
  max-width: fit-content;
  height: auto;
}
</style>
