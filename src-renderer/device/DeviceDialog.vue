<script setup lang="ts">
import { Cable, MonitorDot, Usb } from 'lucide-vue-next';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import { computed, onMounted, reactive } from 'vue';
import { formatNumber } from '../frame/wording.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useHostStore } from '../stores/host.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiButton, UiDialog, UiFailure, UiField, UiSegmented, UiSelect, UiTextField } from '../ui/index.ts';
import { formFor, listChoices, targetOf, TYPED_PORT } from './target-form.ts';

const ICONS = { virtual: MonitorDot, serial: Cable, usb: Usb };
const PARITIES = { none: 'None', even: 'Even', odd: 'Odd' };
const EXAMPLE_PATHS = { windows: 'COM3', macos: '/dev/cu.usbserial-0001', linux: '/dev/ttyUSB0' };

const device = useDeviceStore();
const work = useProjectStore();
const host = useHostStore();
const choices = computed(() => listChoices(work.spec, device.ports));
const form = reactive(formFor(device.target, work.spec, choices.value));
const target = computed(() => targetOf(form, choices.value));
const serial = computed(() =>
  choices.value.some(({ key, kind }) => key === form.key && kind === 'serial')
    ? work.spec.links.serial
    : undefined,
);
const busy = computed(() => device.state === 'connecting');

onMounted(device.refreshPorts);

async function connect(): Promise<void> {
  if (target.value && !busy.value && (await device.connect(target.value))) device.picking = false;
}
</script>

<template>
  <UiDialog
    v-model:open="device.picking"
    title="Choose a device"
    :description="`Where is the ${work.spec.maker} ${work.spec.model}? Ports appear here as you plug them in.`"
  >
    <RadioGroupRoot v-model="form.key" aria-label="Devices">
      <RadioGroupItem
        v-for="choice in choices"
        :key="choice.key"
        :value="choice.key"
        class="ui-row device-choice"
        :aria-label="choice.label"
      >
        <component :is="ICONS[choice.kind]" :size="16" aria-hidden="true" />
        <span class="truncate name">{{ choice.label }}</span>
        <span class="truncate muted">{{ choice.detail }}</span>
      </RadioGroupItem>
    </RadioGroupRoot>
    <template v-if="serial">
      <UiField v-if="form.key === TYPED_PORT" label="Port">
        <UiTextField
          v-model="form.typedPath"
          label="Port"
          :placeholder="EXAMPLE_PATHS[host.info?.platform ?? 'linux']"
          @keydown.enter.prevent="connect"
        />
      </UiField>
      <UiField label="Baud rate">
        <UiSelect
          v-model="form.baud"
          label="Baud rate"
          :options="serial.bauds.map((value) => ({ value, label: formatNumber(value) }))"
        />
      </UiField>
      <UiField label="Parity" hint="Both must match the jumpers on the module.">
        <UiSegmented
          v-model="form.parity"
          label="Parity"
          :options="serial.parities.map((value) => ({ value, label: PARITIES[value] }))"
        />
      </UiField>
    </template>
    <UiFailure v-if="device.failure" v-bind="device.failure" />
    <template #footer>
      <UiButton @click="device.picking = false">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!target || busy" @click="connect">{{
        busy ? 'Connecting…' : 'Connect'
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
:deep(.device-choice) {
  height: 36px;
}
.name {
  flex: 1 1 auto;
  font-weight: 500;
}
</style>
