<script setup lang="ts">
import { msg, type Words } from '@vfd-studio/protocol';
import { Ear, Square } from 'lucide-vue-next';
import { computed, onMounted } from 'vue';
import { ActionButton, runAction, useActionGroup } from '../../actions/index.ts';
import { PARITY_LABELS } from '../../device/link-form.ts';
import { nameOfPort } from '../../device/target-form.ts';
import { t } from '../../language/index.ts';
import { useDeviceStore } from '../../stores/device.ts';
import { UiFailure, UiField, UiSelect, UiTextField } from '../../ui/index.ts';
import { showError } from '../../ui/notices.ts';
import { formatNumber } from '../../ui/quantities.ts';
import { DIRECT, useListenStore } from './listen-store.ts';
import { useTrafficStore } from './traffic-store.ts';

defineProps<{ modules: readonly { value: string; label: string }[] }>();
const [form, traffic, device] = [useListenStore(), useTrafficStore(), useDeviceStore()];
const disabled = computed(() => Boolean(traffic.listening));
const ports = computed(() => device.ports.filter(({ kind }) => kind === 'serial'));
const labelled = <T,>(values: readonly T[], label: (value: T) => Words): { value: T; label: Words }[] =>
  values.map((value) => ({ value, label: label(value) }));

onMounted(() => device.refreshPorts().catch(showError));
useActionGroup('Device', 'inspector', [
  {
    id: 'inspector.listen',
    label: msg`Listen`,
    icon: Ear,
    enabled: () => !disabled.value && form.target.path !== '',
    run: () => traffic.listen(form.moduleId, form.target),
  },
  {
    id: 'inspector.stopListening',
    label: msg`Stop listening`,
    icon: Square,
    enabled: disabled,
    run: traffic.stopListening,
  },
]);
</script>

<template>
  <UiField :label="t`Act as`" stacked>
    <UiSelect v-model="form.moduleId" :label="t`Module`" :options="modules" :disabled />
  </UiField>
  <UiField :label="t`Port`" stacked>
    <UiTextField
      v-model="form.path"
      :label="t`Port to listen on`"
      :placeholder="t`COM3 or /dev/ttyUSB0`"
      list="listen-ports"
      :disabled
      @keydown.enter="runAction('inspector.listen')"
    />
    <datalist id="listen-ports">
      <option v-for="port in ports" :key="port.path" :value="port.path">{{ nameOfPort(port) }}</option>
    </datalist>
  </UiField>
  <UiField v-if="form.bridges.length > 1" :label="t`Bridge`">
    <UiSelect
      v-model="form.bridge"
      :label="t`Bridge`"
      :options="labelled(form.bridges, (id) => (id === DIRECT ? msg`none` : id))"
      :disabled
    />
  </UiField>
  <UiField :label="t`Baud rate`">
    <UiSelect
      v-model="form.baud"
      :label="t`Baud rate`"
      :options="labelled(form.line.bauds, formatNumber)"
      :disabled
    />
  </UiField>
  <UiField v-if="form.line.parities.length > 1" :label="t`Parity`">
    <UiSelect
      v-model="form.parity"
      :label="t`Parity`"
      :options="labelled(form.line.parities, (parity) => PARITY_LABELS[parity])"
      :disabled
    />
  </UiField>
  <ActionButton
    :id="disabled ? 'inspector.stopListening' : 'inspector.listen'"
    :variant="disabled ? 'secondary' : 'primary'"
  />
  <UiFailure v-if="traffic.failure" v-bind="traffic.failure" />
</template>
