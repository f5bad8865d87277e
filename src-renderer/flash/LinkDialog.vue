<script setup lang="ts">
import { describeTarget } from '@vfd-studio/api';
import { computed } from 'vue';
import BusFields from '../device/BusFields.vue';
import { linkOf } from '../device/link-form.ts';
import LinkFields from '../device/LinkFields.vue';
import { t } from '../language/index.ts';
import { useProfileStore } from '../stores/profiles.ts';
import { UiButton, UiDialog, UiField } from '../ui/index.ts';
import { useBenchDevicesStore } from './devices-store.ts';
import { useBenchStore } from './store.ts';

const open = defineModel<boolean>('open', { required: true });
const devices = useBenchDevicesStore();
const [bench, saved] = [useBenchStore(), useProfileStore()];
const profiles = computed(() => (bench.job ? saved.profilesFor(bench.job.moduleId) : []));
const onBus = computed(() => devices.chosen.some(({ kind }) => kind === 'i2c'));
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Link settings"
    description="They hold for every ticked port, and for Retry."
  >
    <UiField v-if="profiles.length > 0" label="Take them from a saved profile" stacked>
      <ul aria-label="Profiles">
        <li v-for="profile in profiles" :key="profile.name">
          <button type="button" class="ui-row" @click="devices.takeProfile(profile)">
            <span class="truncate name">{{ profile.name }}</span><span class="truncate muted">{{
              t(describeTarget(profile.target))
            }}</span>
          </button>
        </li>
      </ul></UiField
    >
    <template v-if="devices.link">
      <LinkFields :model-value="devices.link" />
      <BusFields
        v-model:bus="devices.i2cBus"
        v-model:flash-wait-seconds="devices.link.flashWaitSeconds"
        :own-bus="onBus"
        :bridged="linkOf(devices.link)?.bus === 'i2c'"
      />
    </template>
    <template #footer><UiButton variant="primary" @click="open = false">Done</UiButton></template>
  </UiDialog>
</template>

<style scoped>
ul {
  width: 100%;
}
.name {
  flex: 1 1 auto;
  font-weight: 500;
}
</style>
