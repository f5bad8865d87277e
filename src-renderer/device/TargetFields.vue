<script setup lang="ts">
import { MAX_FLASH_WAIT_MS, MAX_I2C_BUS } from '../../src-api/links.ts';
import { useHostStore } from '../stores/host.ts';
import { UiField, UiNumberField, UiTextField } from '../ui/index.ts';
import { linkOf } from './link-form.ts';
import LinkFields from './LinkFields.vue';
import { TYPED_PORT, type DeviceChoice, type TargetForm } from './target-form.ts';

const EXAMPLE_PATHS = { windows: 'COM3', macos: '/dev/cu.usbserial-0001', linux: '/dev/ttyUSB0' };

defineProps<{ kind: DeviceChoice['kind'] | undefined }>();
const emit = defineEmits<{ submit: [] }>();
const form = defineModel<TargetForm>({ required: true });
const host = useHostStore();
</script>

<template>
  <template v-if="kind === 'serial'">
    <UiField v-if="form.key === TYPED_PORT" label="Port">
      <UiTextField
        v-model="form.typedPath"
        label="Port"
        :placeholder="EXAMPLE_PATHS[host.info?.platform ?? 'linux']"
        @keydown.enter.prevent="emit('submit')"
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
</template>
