<script setup lang="ts">
import { isScene, KIND_NAMES, kindOf, meansOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { ActionButton } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import { sizeInWords } from '../../../preview/module-facts.ts';
import AlertSection from '../../../scenes/AlertSection.vue';
import BrightnessField from '../../../scenes/BrightnessField.vue';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSection } from '../../../ui/index.ts';
import BlinkField from './BlinkField.vue';

const work = useProjectStore();
const inScene = computed(() => isScene(work.canvas));
const size = computed(() => {
  const [{ width, height }, { cell }] = [work.canvas, work.spec.glass];
  const inCells = cell && inScene.value && width % cell.width === 0 && height % cell.height === 0;
  return inCells ? sizeInWords({ ...work.spec, width, height }) : t`${width} × ${height} dots`;
});
const brightness = computed({
  get: () => work.scene.brightness,
  set: (percent) => work.editScene(msg`Change brightness`, (scene) => void (scene.brightness = percent)),
});
const limits = computed(() =>
  KIND_NAMES.flatMap((kind) => {
    const most = meansOf({ kind }, work.spec)?.most;
    const own = work.listedItems.filter(
      (item) => item.kind === kind && work.compiled.sending?.get(item.id)?.inBox,
    );
    return most === undefined ? [] : [{ label: kindOf({ kind }).label, used: own.length, most }];
  }),
);
</script>

<template>
  <UiSection :title="inScene ? t`Scene` : t`Picture`">
    <UiField :label="t`Size`">{{ size }}</UiField>
    <ActionButton id="transform.canvas" variant="secondary" />
    <template v-if="inScene">
      <BrightnessField v-model="brightness" :label="t`Brightness`" />
      <BlinkField />
    </template>
  </UiSection>
  <AlertSection v-if="inScene" />
  <UiSection v-if="inScene && limits.length > 0" :title="t`Module’s boxes in use`">
    <UiField v-for="{ label, used, most } in limits" :key="label.key" :label="t(label)">
      {{ t`${used} of ${most}` }}
    </UiField>
  </UiSection>
</template>
