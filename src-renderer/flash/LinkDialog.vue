<script setup lang="ts">
import { computed } from 'vue';
import BusFields from '../device/BusFields.vue';
import { linkOf } from '../device/link-form.ts';
import LinkFields from '../device/LinkFields.vue';
import ProfileList from '../device/ProfileList.vue';
import { t } from '../language/index.ts';
import { UiButton, UiDialog } from '../ui/index.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import { useProductionStore } from './store.ts';

const open = defineModel<boolean>('open', { required: true });
const devices = useProductionDevicesStore();
const production = useProductionStore();
const onBus = computed(() => devices.chosen.some(({ kind }) => kind === 'i2c'));
const lacksParity = computed(() => {
  const link = devices.link && linkOf(devices.link);
  return link?.serial && !link.bridge && link.serial.parities.length > 1 && devices.link?.parity === 'none';
});
</script>

<template>
  <UiDialog
    v-model:open="open"
    help="links.md"
    :title="t`Link settings`"
    :description="t`They hold for every ticked port, and for Retry.`"
  >
    <ProfileList v-if="production.job" :module-id="production.job.moduleId" @choose="devices.takeProfile" />
    <template v-if="devices.link">
      <LinkFields :model-value="devices.link" />
      <p v-if="lacksParity" class="muted">
        {{ t`Parity is recommended: set it here and on the module, and a flipped bit is noticed.` }}
      </p>
      <BusFields
        v-model:bus="devices.i2cBus"
        v-model:flash-wait-seconds="devices.link.flashWaitSeconds"
        :own-bus="onBus"
        :bridged="linkOf(devices.link)?.bus === 'i2c'"
      />
    </template>
    <template #footer
      ><UiButton variant="primary" @click="open = false">{{ t`Done` }}</UiButton></template
    >
  </UiDialog>
</template>
