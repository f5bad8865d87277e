<script setup lang="ts">
import { computed } from 'vue';
import { UiField, UiSection, UiSelect } from '../../../ui/index.ts';
import { useStoredActions } from './actions.ts';
import ControlButton from './ControlButton.vue';
import { useControlsStore } from './store.ts';

const tester = useControlsStore();
const controls = computed(() => tester.kit.controls);
const sector = useStoredActions();
const sectors = computed(() =>
  Array.from({ length: controls.value.sectors?.count ?? 0 }, (_, at) => ({
    value: at + 1,
    label: `Sector ${at + 1}`,
  })),
);
</script>

<template>
  <UiSection
    v-if="controls.macro || controls.sectors || controls.eraseFonts"
    class="ui-card"
    title="Stored in flash"
  >
    <UiField v-if="controls.macro" label="Macro">
      <ControlButton id="controls.startMacro" class="grow" short>Start</ControlButton>
      <ControlButton id="controls.stopMacro" class="grow" short>Stop</ControlButton>
    </UiField>
    <UiField v-if="controls.macro" label="">
      <ControlButton id="controls.deleteMacro" class="grow">Delete macro…</ControlButton>
    </UiField>
    <UiField v-if="controls.sectors" label="Pictures">
      <UiSelect v-model="sector" class="grow" label="Sector to erase" :options="sectors" />
      <ControlButton id="controls.eraseSector" short>Erase…</ControlButton>
    </UiField>
    <UiField v-if="controls.eraseFonts" label="Fonts">
      <ControlButton id="controls.eraseFonts" class="grow">Erase user fonts…</ControlButton>
    </UiField>
  </UiSection>
</template>
