<script setup lang="ts">
import { computed } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSection, UiSelect } from '../../../ui/index.ts';
import { useExpectedPicture } from '../patterns/use-expected-picture.ts';
import { useDisplayActions } from './actions.ts';
import ControlButton from './ControlButton.vue';
import StoredControls from './StoredControls.vue';
import { useServiceStore } from './store.ts';

const [work, service] = [useProjectStore(), useServiceStore()];
const controls = computed(() => service.kit.controls);
const { percent, firmware } = useDisplayActions();
const levels = computed(() => work.spec.brightness.map((value) => ({ value, label: `${value}%` })).reverse());
const held = computed(() => service.powerHeldSeconds > 0);

const powerHint = computed(() => {
  const state = service.power.on === undefined ? '' : `Switched ${service.power.on ? 'on' : 'off'}. `;
  const interval = (controls.value.power?.intervalMs ?? 0) / 1000;
  return (
    state +
    (held.value
      ? `It can switch again in ${service.powerHeldSeconds} s.`
      : `It needs ${interval} s between switchings.`)
  );
});

useExpectedPicture(() => service.shown);
</script>

<template>
  <div class="service-controls">
    <UiSection class="ui-card" title="Display">
      <UiField label="Brightness">
        <UiSelect v-model="percent" class="grow" label="Brightness" :options="levels" />
        <ControlButton id="service.brightness" short>Set</ControlButton>
      </UiField>
      <UiField v-if="controls.power" label="Power" :hint="powerHint">
        <ControlButton id="service.on" class="grow" short>On</ControlButton>
        <ControlButton id="service.off" class="grow" short>Off</ControlButton>
      </UiField>
      <UiField v-if="controls.setClock" label="Clock">
        <ControlButton id="service.clock" class="grow">Set to computer's time</ControlButton>
      </UiField>
      <UiField v-if="work.module.identification" label="Firmware">
        <output class="grow" aria-label="Firmware ID">{{ firmware ?? 'Unknown' }}</output>
        <ControlButton id="service.firmware" short>Read</ControlButton>
      </UiField>
      <UiField v-if="controls.reset" label="Module">
        <ControlButton id="service.reset" class="grow">Reset</ControlButton>
      </UiField>
      <p v-if="controls.macro" class="muted note">Each of these stops a running macro first.</p>
    </UiSection>
    <StoredControls />
  </div>
</template>

<style scoped>
.service-controls {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  align-items: start;
  gap: var(--space-4);
  max-width: 800px;
  padding: var(--space-4);
}
.service-controls > .ui-section {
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
