<script setup lang="ts">
import { computed } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSection, UiSelect } from '../../../ui/index.ts';
import { useExpectedPicture } from './use-expected-picture.ts';
import { useDisplayActions } from './actions.ts';
import ControlButton from './ControlButton.vue';
import StoredControls from './StoredControls.vue';
import { useControlsStore } from './store.ts';

const [work, tester] = [useProjectStore(), useControlsStore()];
const controls = computed(() => tester.kit.controls);
const { percent, firmware } = useDisplayActions();
const levels = computed(() => work.spec.brightness.map((value) => ({ value, label: `${value}%` })).reverse());
const held = computed(() => tester.powerHeldSeconds > 0);

const powerHint = computed(() => {
  const state = tester.power.on === undefined ? '' : `Switched ${tester.power.on ? 'on' : 'off'}. `;
  const interval = (controls.value.power?.intervalMs ?? 0) / 1000;
  return (
    state +
    (held.value
      ? `It can switch again in ${tester.powerHeldSeconds} s.`
      : `It needs ${interval} s between switchings.`)
  );
});

useExpectedPicture(() => tester.shown);
</script>

<template>
  <div class="device-controls-panel">
    <UiSection class="ui-card" title="Display">
      <UiField label="Brightness">
        <UiSelect v-model="percent" class="grow" label="Brightness" :options="levels" />
        <ControlButton id="controls.brightness" short>Set</ControlButton>
      </UiField>
      <UiField v-if="controls.power" label="Power" :hint="powerHint">
        <ControlButton id="controls.on" class="grow" short>On</ControlButton>
        <ControlButton id="controls.off" class="grow" short>Off</ControlButton>
      </UiField>
      <UiField v-if="controls.setClock" label="Clock">
        <ControlButton id="controls.clock" class="grow">Set to computer's time</ControlButton>
      </UiField>
      <UiField v-if="work.module.identification" label="Firmware">
        <output class="grow" aria-label="Firmware ID">{{ firmware ?? 'Unknown' }}</output>
        <ControlButton id="controls.firmware" short>Read</ControlButton>
      </UiField>
      <UiField v-if="controls.reset" label="Module">
        <ControlButton id="controls.reset" class="grow">Reset</ControlButton>
      </UiField>
      <p v-if="controls.macro" class="muted note">Each of these stops a running macro first.</p>
    </UiSection>
    <StoredControls />
  </div>
</template>

<style scoped>
.device-controls-panel {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  align-items: start;
  gap: var(--space-4);
  max-width: 800px;
  padding: var(--space-4);
}
.device-controls-panel > .ui-section {
  gap: 0;
}
:deep(.grow) {
  flex: 1;
  min-width: 0;
}
.note {
  font-size: var(--text-small);
}
</style>
