<script setup lang="ts">
import { useHostStore } from '../host/store.ts';
import { t } from '../language/index.ts';
import { UiField, UiTextField } from '../ui/index.ts';
import BusFields from './BusFields.vue';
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
    <UiField v-if="form.key === TYPED_PORT" :label="t`Port`">
      <UiTextField
        v-model="form.typedPath"
        :label="t`Port`"
        :placeholder="t(EXAMPLE_PATHS[host.info?.platform ?? 'linux'])"
        @keydown.enter.prevent="emit('submit')"
      />
    </UiField>
    <LinkFields :model-value="form" />
  </template>
  <BusFields
    v-model:bus="form.i2cBus"
    v-model:flash-wait-seconds="form.flashWaitSeconds"
    :own-bus="kind === 'i2c'"
    :bridged="kind === 'serial' && linkOf(form)?.bus === 'i2c'"
  />
</template>
