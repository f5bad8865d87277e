<script setup lang="ts">
import { ChevronDown } from 'lucide-vue-next';
import { ActionButton } from '../actions/index.ts';
import { actions, shortcutsOf } from '../actions/registry.ts';
import { t } from '../language/index.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useSendingStore } from '../stores/sending.ts';
import { UiSwitch, UiTooltip } from '../ui/index.ts';
import DeviceLamp from './DeviceLamp.vue';

const device = useDeviceStore();
const sending = useSendingStore();
const live = actions.get('device.live');
</script>

<template>
  <ActionButton id="device.choose" variant="ghost">
    <span class="visually-hidden">{{ t`Device:` }}</span>
    <DeviceLamp />
    <span class="truncate name">{{ t(device.label) }}</span>
    <ChevronDown :size="14" class="muted" aria-hidden="true" />
  </ActionButton>
  <UiTooltip :text="t`Mirror each edit to the device`" :shortcut="live && shortcutsOf(live)[0]">
    <UiSwitch v-model="sending.live" class="live" :label="t`Live`" show-label />
  </UiTooltip>
  <ActionButton id="device.send" variant="primary">{{ t`Send` }}</ActionButton>
</template>

<style scoped>
.name {
  max-width: 180px;
}
.live {
  margin: 0 var(--space-3) 0 var(--space-1);
}
</style>
