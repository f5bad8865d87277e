<script setup lang="ts">
import { english } from '@vfd-studio/protocol';
import { ActionButton } from '../actions/index.ts';
import DeviceLamp from '../device/DeviceLamp.vue';
import { t } from '../language/index.ts';
import { sizeInWords } from '../preview/module-facts.ts';
import SourcesMark from '../sources/SourcesMark.vue';
import { useDeviceStore } from '../stores/device.ts';
import { useProjectStore } from '../stores/project.ts';
import { useSendingStore } from '../stores/sending.ts';
import { useWholeProjectStore } from '../stores/whole-project.ts';
import { UiMeter } from '../ui/index.ts';
import ProblemList from './ProblemList.vue';
import { formatNumber, memoryName, timeLeftOf } from '../ui/quantities.ts';

const work = useProjectStore();
const device = useDeviceStore();
const whole = useWholeProjectStore();
const sending = useSendingStore();
</script>

<template>
  <footer class="status-bar">
    <span class="item truncate" role="status" :aria-label="t`Device`">
      <DeviceLamp />
      {{ t(device.label) }}
      <template v-if="device.connection?.firmwareId">{{
        t`· Firmware ${device.connection.firmwareId}`
      }}</template>
    </span>
    <ActionButton v-if="device.failure" id="device.reconnect" variant="secondary" side="top" />
    <span v-if="sending.progress" class="item">
      <UiMeter
        role="progressbar"
        :label="t`Sending`"
        :value="sending.progress.sentBytes"
        :max="sending.progress.totalBytes"
      />
      {{ t(sending.progress.label) }}
      <span>{{ timeLeftOf(sending.progress) }}</span>
      <ActionButton id="device.cancel" variant="ghost" side="top">{{ t`Cancel` }}</ActionButton>
    </span>
    <span v-if="sending.playsOnDevice" class="item">
      {{ t`Playing from this computer` }}
      <ActionButton id="device.stopPlaying" variant="ghost" side="top">{{ t`Stop` }}</ActionButton>
    </span>
    <SourcesMark />
    <span v-if="sending.load" class="load truncate">{{ t(sending.load) }}</span>
    <span class="item module"
      ><ActionButton id="file.module" variant="ghost" side="top"
        >{{ work.spec.model }} · {{ sizeInWords(work.spec) }}</ActionButton
      ></span
    >
    <span v-for="memory in whole.memory" :key="english(memory.title)" class="item">
      {{ memoryName(memory.title) }}
      <UiMeter :label="memoryName(memory.title)" :value="memory.used" :max="memory.capacity" />
      {{ formatNumber(memory.used) }} / {{ formatNumber(memory.capacity) }} {{ t(memory.unit) }}
    </span>
    <ProblemList />
  </footer>
</template>

<style scoped>
.status-bar {
  --control-height: 22px;
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-4);
  height: 28px;
  padding: 0 var(--space-1) 0 var(--space-4);
  border-top: 1px solid var(--color-border);
  background: var(--color-panel);
  color: var(--color-text-muted);
  font-size: var(--text-small);
  white-space: nowrap;
}
.item {
  display: flex;
  align-items: center;
  gap: 6px;
}
.load {
  font-variant-numeric: tabular-nums;
}
.module {
  margin-left: auto;
}
</style>
