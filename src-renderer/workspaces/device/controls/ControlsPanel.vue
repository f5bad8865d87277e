<script setup lang="ts">
import { setBrightnessSteps } from '@vfd-studio/design';
import { computed, ref, watch } from 'vue';
import { reportError } from '../../../stores/notices.ts';
import { useDeviceStore } from '../../../stores/device.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiButton, UiField, UiSection, UiSelect } from '../../../ui/index.ts';
import { useExpectedPicture } from '../patterns/use-expected-picture.ts';
import StoredControls from './StoredControls.vue';
import { useServiceStore } from './store.ts';

const [work, device, service] = [useProjectStore(), useDeviceStore(), useServiceStore()];
const controls = computed(() => service.kit.controls);
const percent = ref(100);
const levels = computed(() =>
  work.spec.brightness.map((value) => ({ value, label: `${value} %` })).reverse(),
);
const firmware = ref<string>();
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

function setClock(): void {
  const steps = controls.value.setClock?.(new Date());
  if (steps) void service.run(steps);
}

async function readFirmware(): Promise<void> {
  try {
    firmware.value = (await service.readFirmwareId()) ?? 'No answer';
  } catch (error) {
    firmware.value = 'No answer';
    reportError(error);
  }
}

useExpectedPicture(() => service.shown);
watch(
  () => work.spec,
  () => (percent.value = 100),
);
watch(
  () => device.connection,
  (connection) => (firmware.value = connection?.firmwareId),
  { immediate: true },
);
</script>

<template>
  <div class="service-controls">
    <UiSection title="Display">
      <UiField label="Brightness">
        <UiSelect v-model="percent" class="grow" label="Brightness" :options="levels" />
        <UiButton
          aria-label="Set brightness"
          :disabled="service.busy"
          @click="service.run(setBrightnessSteps(work.spec, percent))"
          >Set</UiButton
        >
      </UiField>
      <UiField v-if="controls.power" label="Power" :hint="powerHint">
        <UiButton
          class="grow"
          aria-label="Power on"
          :disabled="service.busy || held"
          @click="service.run(controls.power.steps(true))"
          >On</UiButton
        >
        <UiButton
          class="grow"
          aria-label="Power off"
          :disabled="service.busy || held"
          @click="service.run(controls.power.steps(false))"
          >Off</UiButton
        >
      </UiField>
      <UiField v-if="controls.setClock" label="Clock">
        <UiButton class="grow" :disabled="service.busy" @click="setClock">Set to computer’s time</UiButton>
      </UiField>
      <UiField v-if="work.module.identification" label="Firmware">
        <output class="grow" aria-label="Firmware ID">{{ firmware ?? 'Unknown' }}</output>
        <UiButton
          aria-label="Read firmware ID"
          :disabled="service.busy || !device.connection"
          @click="readFirmware"
          >Read</UiButton
        >
      </UiField>
      <UiField v-if="controls.reset" label="Module">
        <UiButton class="grow" :disabled="service.busy" @click="service.run(controls.reset, 'unknown')"
          >Reset</UiButton
        >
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
  border: 1px solid var(--color-border);
  border-radius: var(--radius-large);
  background: var(--color-panel);
}
:deep(.grow) {
  flex: 1;
  min-width: 0;
}
.note {
  font-size: var(--text-small);
}
</style>
