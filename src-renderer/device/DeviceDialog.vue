<script setup lang="ts">
import type { Target } from '@vfd-studio/api';
import { useElementHover } from '@vueuse/core';
import { Cable, Cpu, MonitorDot, Usb } from 'lucide-vue-next';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import { computed, onMounted, reactive, useTemplateRef } from 'vue';
import { t } from '../language/index.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useHostStore } from '../host/store.ts';
import { useProfileStore } from '../stores/profiles.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiButton, UiDialog, UiFailure } from '../ui/index.ts';
import { useSteadyRows } from '../ui/steady-rows.ts';
import ProfileList from './ProfileList.vue';
import { formFor, listChoices, startsGroup, targetOf } from './target-form.ts';
import TargetFields from './TargetFields.vue';

const ICONS = { virtual: MonitorDot, serial: Cable, usb: Usb, i2c: Cpu };

const device = useDeviceStore();
const work = useProjectStore();
const host = useHostStore();
const choices = computed(() => listChoices(work.spec, device.ports, host.info?.platform));
const pointedAt = useElementHover(useTemplateRef('list'));
const { rows } = useSteadyRows(
  () => choices.value,
  ({ key }) => key,
  pointedAt,
);
const profiles = useProfileStore();
const start = device.target.kind === 'virtual' ? profiles.lastUsed(work.spec.id) : undefined;
const form = reactive(formFor(start ?? device.target, work.spec, choices.value, device.wirings));
const target = computed(() => targetOf(form, choices.value));
const kind = computed(() => choices.value.find(({ key }) => key === form.key)?.kind);
const busy = computed(() => device.state === 'connecting');

onMounted(device.refreshPorts);

async function connect(): Promise<void> {
  if (target.value && !busy.value && (await device.choose(target.value))) device.picking = false;
}

function fill(from: Target): void {
  Object.assign(form, formFor(from, work.spec, choices.value, device.wirings));
}
</script>

<template>
  <UiDialog
    v-model:open="device.picking"
    help="links.md"
    :title="t`Choose a device`"
    :description="
      t`Where is the ${work.spec.maker} ${work.spec.model}? Ports appear here as you plug them in.`
    "
  >
    <ProfileList :module-id="work.spec.id" :current="target" @choose="fill($event.target)" />
    <div ref="list" class="devices">
      <RadioGroupRoot v-model="form.key" :aria-label="t`Devices`">
        <RadioGroupItem
          v-for="(choice, index) in rows"
          :key="choice.key"
          :value="choice.key"
          class="ui-row device-choice"
          :class="{ apart: startsGroup(rows, index) }"
          :disabled="choice.gone"
          :aria-label="t(choice.label)"
        >
          <component :is="ICONS[choice.kind]" :size="16" aria-hidden="true" />
          <span class="truncate ui-row-name">{{ t(choice.label) }}</span>
          <span class="truncate muted">{{ choice.gone ? t`Unplugged` : t(choice.detail) }}</span>
        </RadioGroupItem>
      </RadioGroupRoot>
    </div>
    <TargetFields :model-value="form" :kind="kind" @submit="connect" />
    <UiFailure v-if="device.failure" v-bind="device.failure" />
    <template #footer>
      <UiButton @click="device.picking = false">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="!target || busy" @click="connect">{{
        busy ? t(device.label) : t`Connect`
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
/* A set height, so that the fields and buttons below stay put as ports are found. */
.devices {
  flex: none;
  height: 228px;
  padding: var(--space-1);
  overflow-y: auto;
  border: 1px solid var(--color-border);
  border-radius: var(--radius);
}
:deep(.device-choice) {
  height: 36px;
}
</style>
