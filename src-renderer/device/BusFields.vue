<script setup lang="ts">
import { MAX_FLASH_WAIT_MS, MAX_I2C_BUS } from '../../src-api/links.ts';
import { t } from '../language/index.ts';
import { UiField, UiNumberField } from '../ui/index.ts';

/** I²C is reached on this computer's own bus, or through a bridge on a serial port. */
defineProps<{ ownBus: boolean; bridged: boolean }>();
const bus = defineModel<number>('bus', { required: true });
const flashWaitSeconds = defineModel<number>('flashWaitSeconds', { required: true });
</script>

<template>
  <UiField v-if="ownBus" :label="t`Bus`">
    <UiNumberField v-model="bus" :label="t`Bus`" prefix="/dev/i2c-" :min="0" :max="MAX_I2C_BUS" />
  </UiField>
  <UiField
    v-if="ownBus || bridged"
    :label="t`Flash wait`"
    :hint="t`I²C carries no replies, so this wait follows each erase or write.`"
  >
    <UiNumberField
      v-model="flashWaitSeconds"
      :label="t`Flash wait`"
      unit="s"
      :min="0"
      :max="MAX_FLASH_WAIT_MS / 1000"
      :step="0.1"
    />
  </UiField>
</template>
