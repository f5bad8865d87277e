<script setup lang="ts">
import { computed } from 'vue';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiSection, UiSelect } from '../../ui/index.ts';
import BlinkField from './BlinkField.vue';
import { ELEMENT_KINDS, KINDS } from './kinds.ts';
import { numberChoices } from './wording.ts';

const work = useProjectStore();
const brightness = computed({
  get: () => work.scene.brightness,
  set: (percent) => work.editScene('Change dimming', (scene) => void (scene.brightness = percent)),
});
const settings = computed(() =>
  numberChoices(
    work.spec.brightness,
    brightness.value,
    (percent) => `${Math.round(percent * 10) / 10}%`,
  ).reverse(),
);
const limits = computed(() =>
  ELEMENT_KINDS.flatMap((kind) => {
    const { most } = work.spec.layout[kind];
    const used = work.scene.elements.filter((one) => one.kind === kind && one.sendAs === 'module').length;
    return most === undefined ? [] : [{ label: KINDS[kind].label, used, most }];
  }),
);
</script>

<template>
  <UiSection title="Screen">
    <UiField label="Brightness"
      ><UiSelect v-model="brightness" label="Brightness" :options="settings"
    /></UiField>
    <BlinkField />
  </UiSection>
  <UiSection v-if="limits.length > 0" title="In use">
    <UiField v-for="{ label, used, most } in limits" :key="label" :label="label">
      <span :class="{ over: used > most }">{{ used }} of {{ most }}</span>
    </UiField>
  </UiSection>
</template>

<style scoped>
.over {
  color: var(--color-danger);
}
</style>
