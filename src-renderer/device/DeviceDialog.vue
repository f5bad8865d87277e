<script setup lang="ts">
import { Cable, Cpu, MonitorDot, Usb } from 'lucide-vue-next';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import { computed, onMounted, reactive } from 'vue';
import { MAX_FLASH_WAIT_MS, MAX_I2C_BUS } from '../../src-api/links.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useHostStore } from '../stores/host.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiButton, UiDialog, UiFailure, UiField, UiNumberField, UiTextField } from '../ui/index.ts';
import { linkOf } from './link-form.ts';
import LinkFields from './LinkFields.vue';
import { formFor, listChoices, targetOf, TYPED_PORT } from './target-form.ts';

const ICONS = { virtual: MonitorDot, serial: Cable, usb: Usb, i2c: Cpu };
const EXAMPLE_PATHS = { windows: 'COM3', macos: '/dev/cu.usbserial-0001', linux: '/dev/ttyUSB0' };

const device = useDeviceStore();
const work = useProjectStore();
const host = useHostStore();
const choices = computed(() => listChoices(work.spec, device.ports, host.info?.platform));
const form = reactive(formFor(device.target, work.spec, choices.value, device.wirings));
const target = computed(() => targetOf(form, choices.value));
const kind = computed(() => choices.value.find(({ key }) => key === form.key)?.kind);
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
    <template v-if="kind === 'serial'">
      <UiField v-if="form.key === TYPED_PORT" label="Port">
        <UiTextField
          v-model="form.typedPath"
          label="Port"
          :placeholder="EXAMPLE_PATHS[host.info?.platform ?? 'linux']"
          @keydown.enter.prevent="connect"
        />
      </UiField>
      <LinkFields :model-value="form" />
    </template>
    <UiField v-if="kind === 'i2c'" label="Bus">
      <UiNumberField v-model="form.i2cBus" label="Bus" prefix="/dev/i2c-" :min="0" :max="MAX_I2C_BUS" />
    </UiField>
    <UiField
      v-if="kind === 'i2c' || (kind === 'serial' && linkOf(form)?.bus === 'i2c')"
      label="Flash wait"
      hint="I²C carries no replies, so this wait follows each erase or write."
    >
      <UiNumberField
        v-model="form.flashWaitSeconds"
        label="Flash wait"
        unit="s"
        :min="0"
        :max="MAX_FLASH_WAIT_MS / 1000"
        :step="0.1"
      />
    </UiField>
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
