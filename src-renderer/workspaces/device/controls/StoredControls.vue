<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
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
    label: msg`Sector ${at + 1}`,
  })),
);
</script>

<template>
  <UiSection
    v-if="controls.macro || controls.sectors || controls.eraseFonts"
    class="ui-card"
    :title="t`Stored in flash`"
  >
    <UiField v-if="controls.macro" :label="t`Macro`">
      <ControlButton id="controls.startMacro" class="grow" short>{{ t`Start` }}</ControlButton>
      <ControlButton id="controls.stopMacro" class="grow" short>{{ t`Stop` }}</ControlButton>
    </UiField>
    <UiField v-if="controls.macro" label="">
      <ControlButton id="controls.deleteMacro" class="grow">{{ t`Delete macro…` }}</ControlButton>
    </UiField>
    <UiField v-if="controls.sectors" :label="t`Pictures`">
      <UiSelect v-model="sector" class="grow" :label="t`Sector to erase`" :options="sectors" />
      <ControlButton id="controls.eraseSector" short>{{ t`Erase…` }}</ControlButton>
    </UiField>
    <UiField v-if="controls.eraseFonts" :label="t`Fonts`">
      <ControlButton id="controls.eraseFonts" class="grow">{{ t`Erase user fonts…` }}</ControlButton>
    </UiField>
  </UiSection>
</template>
