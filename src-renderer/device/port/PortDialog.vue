<script setup lang="ts">
import { Message, msg } from '@vfd-studio/protocol';
import { Cable } from 'lucide-vue-next';
import { computed } from 'vue';
import { paragraph, t } from '../../language/index.ts';
import { useDeviceStore } from '../../stores/device.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiButton, UiDialog, UiEmptyState, UiFailure, UiSegmented } from '../../ui/index.ts';
import PortPins from './PortPins.vue';
import PortSerial from './PortSerial.vue';
import { refusalOf } from './reach.ts';
import { PINS, usePortStore } from './store.ts';

const [panel, device, work] = [usePortStore(), useDeviceStore(), useProjectStore()];
const modes = computed(() => [
  { value: PINS, label: msg`Pins` },
  ...(panel.port?.serialModes.map(({ label }, value) => ({ value, label: new Message(label) })) ?? []),
]);
const serialMode = computed(() => panel.port?.serialModes[panel.mode]);

const unreachable = computed(() => {
  if (!device.connection || !panel.port) return msg`No device is connected.`;
  const refusal = refusalOf(work.module, device.connection.wireId, panel.port.setPins(0));
  return refusal && paragraph([refusal.message, refusal.remedy]);
});
const unreadable = computed(
  () => device.connection && panel.port && refusalOf(work.module, device.connection.wireId, panel.port.read),
);

function chooseDevice(): void {
  panel.open = false;
  device.picking = true;
}
</script>

<template>
  <UiDialog
    v-if="panel.port"
    v-model:open="panel.open"
    help="device.md"
    :title="t`Module port`"
    :description="
      unreachable
        ? ''
        : t`The spare pins of the ${work.spec.model}. A mode starts when you first set, send or read in it.`
    "
  >
    <UiEmptyState
      v-if="unreachable"
      :icon="Cable"
      :title="t`The port is out of reach`"
      :text="t(unreachable)"
    />
    <template v-else>
      <UiSegmented v-model="panel.mode" :label="t`Port mode`" :options="modes" />
      <PortSerial v-if="serialMode" :mode="serialMode" />
      <PortPins v-else :pins="panel.port.pins" />
      <p v-if="unreadable" class="muted">{{ t(unreadable.message) }} {{ t(unreadable.remedy) }}</p>
      <UiFailure v-if="panel.failure" v-bind="panel.failure" />
    </template>
    <template #footer>
      <UiButton @click="panel.open = false">{{ t`Done` }}</UiButton>
      <UiButton v-if="unreachable" variant="primary" @click="chooseDevice">{{
        t`Choose a device…`
      }}</UiButton>
      <UiButton v-else variant="primary" :disabled="!!unreadable" @click="panel.read">{{ t`Read` }}</UiButton>
    </template>
  </UiDialog>
</template>
