<script setup lang="ts">
import type { AdapterKind } from '@vfd-studio/api';
import { msg, type Words } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { studio } from '../host/studio.ts';
import { t } from '../language/index.ts';
import { useDeviceStore } from '../stores/device.ts';
import { UiSelect, UiSwitch } from '../ui/index.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import { useJobStore } from './job-store.ts';
import { useProductionStore } from './store.ts';

/** Switches the flashing of newly plugged units, and says which kind of adapter it is held to. */
const [production, devices] = [useProductionStore(), useProductionDevicesStore()];
const [jobs, device] = [useJobStore(), useDeviceStore()];
const isOn = computed(() => production.state?.autoFlash ?? false);
const isSerial = computed(() => devices.plugged !== undefined && devices.plugged.kind !== 'usb');
const label = computed(() => {
  if (isOn.value) return msg`Flashing each newly plugged unit`;
  return isSerial.value ? msg`Flash each newly plugged serial port` : msg`Flash each newly plugged USB unit`;
});
const mayStart = computed(
  () => devices.plugged && production.nextFields && !jobs.refusal && (!isSerial.value || devices.adapter),
);

const idOf = (kind: AdapterKind | 'any'): string =>
  kind === 'any' ? kind : `${kind.vendorId}:${kind.productId}`;
const kinds = computed(() => {
  const found = new Map<string, { value: string; label: Words; kind: AdapterKind | 'any' }>();
  const add = (kind: AdapterKind | 'any', words: Words): void => {
    if (!found.has(idOf(kind))) found.set(idOf(kind), { value: idOf(kind), label: words, kind });
  };
  for (const port of device.ports) {
    if (port.adapter) add(port.adapter, msg`Only adapters ${idOf(port.adapter)}, like ${port.label}`);
  }
  if (devices.adapter && devices.adapter !== 'any')
    add(devices.adapter, msg`Only adapters ${idOf(devices.adapter)}`);
  add('any', msg`Any serial port, even a printer's`);
  return [...found.values()];
});

async function setOn(on: boolean): Promise<void> {
  if (!on || !devices.plugged) return studio.setAutoFlash(null);
  // Held from here on, since the ticked port that it was taken from is about to be unplugged.
  const kind = isSerial.value ? (devices.chosenAdapter = devices.adapter) : 'any';
  await production.flashEachPlugged(devices.plugged, kind === 'any' ? undefined : kind);
}
</script>

<template>
  <UiSwitch
    :model-value="isOn"
    :label="t(label)"
    :disabled="!isOn && !mayStart"
    show-label
    @update:model-value="setOn"
  />
  <UiSelect
    v-if="isSerial"
    :model-value="devices.adapter ? idOf(devices.adapter) : t`Choose the kind of adapter`"
    :label="t`Kind of adapter`"
    :options="kinds"
    :disabled="isOn"
    @update:model-value="(id) => (devices.chosenAdapter = kinds.find(({ value }) => value === id)?.kind)"
  />
</template>
