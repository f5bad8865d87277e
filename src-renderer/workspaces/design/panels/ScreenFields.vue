<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import BrightnessField from '../../../scenes/BrightnessField.vue';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSection } from '../../../ui/index.ts';
import BlinkField from './BlinkField.vue';
import { ELEMENT_KINDS, KINDS } from './kinds.ts';

const work = useProjectStore();
const brightness = computed({
  get: () => work.scene.brightness,
  set: (percent) => work.editScene(msg`Change brightness`, (scene) => void (scene.brightness = percent)),
});
const limits = computed(() =>
  ELEMENT_KINDS.flatMap((kind) => {
    const { most } = work.spec.layout[kind];
    const used = work.scene.elements.filter((one) => one.kind === kind && one.sendAs === 'module').length;
    return most === undefined ? [] : [{ label: KINDS[kind].label, used, most }];
  }),
);
</script>

<template>
  <UiSection :title="t`Screen`">
    <BrightnessField v-model="brightness" :label="t`Brightness`" />
    <BlinkField />
  </UiSection>
  <UiSection v-if="limits.length > 0" :title="t`In use`">
    <UiField v-for="{ label, used, most } in limits" :key="label.key" :label="t(label)">
      <span :class="{ over: used > most }">{{ t`${used} of ${most}` }}</span>
    </UiField>
  </UiSection>
</template>

<style scoped>
.over {
  color: var(--color-danger);
}
</style>
