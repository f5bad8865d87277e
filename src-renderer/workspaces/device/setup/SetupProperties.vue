<script setup lang="ts">
import { Message } from '@vfd-studio/protocol';
import { describeLine } from '@vfd-studio/api';
import { computed, onMounted } from 'vue';
import { ActionButton, runAction } from '../../../actions/index.ts';
import DeviceLamp from '../../../device/DeviceLamp.vue';
import { nameOfPort } from '../../../device/target-form.ts';
import TargetFields from '../../../device/TargetFields.vue';
import { t } from '../../../language/index.ts';
import { useDeviceStore } from '../../../stores/device.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiFailure, UiField, UiMeter, UiSection, UiSelect } from '../../../ui/index.ts';
import { useSetupActions } from './actions.ts';
import ProfilesSection from './ProfilesSection.vue';
import { useSetupStore } from './store.ts';

const [work, device, setup] = [useProjectStore(), useDeviceStore(), useSetupStore()];
useSetupActions();
onMounted(device.refreshPorts);

const kind = computed(() => setup.choices.find(({ key }) => key === setup.form.key)?.kind);
const trying = computed(() => (setup.probing === 'starting' ? undefined : setup.probing));
</script>

<template>
  <UiSection :title="t`Connection`">
    <div class="fields" :inert="setup.probing !== undefined">
      <UiField :label="t`Interface`">
        <UiSelect
          :model-value="setup.interfaceId"
          :label="t`Interface`"
          :options="work.spec.hookups.map(({ id, label }) => ({ value: id, label: new Message(label) }))"
          @update:model-value="setup.chooseInterface"
        />
      </UiField>
      <UiField :label="t`Through`">
        <UiSelect
          v-model="setup.form.key"
          :label="t`Through`"
          :options="setup.choices.map((choice) => ({ value: choice.key, label: nameOfPort(choice) }))"
        />
      </UiField>
      <TargetFields :model-value="setup.form" :kind="kind" @submit="runAction('setup.connect')" />
    </div>
    <ActionButton
      v-if="setup.canBeProbed"
      :id="setup.probing ? 'setup.cancelProbe' : 'setup.probe'"
      variant="secondary"
    />
    <UiMeter
      v-if="trying"
      role="progressbar"
      :label="t`Settings tried`"
      :value="trying.tried"
      :max="trying.total"
    />
    <p v-if="trying || setup.found" role="status" :aria-label="t`Search`" class="muted">
      {{ trying ? t`Trying ${describeLine(trying)}…` : t(setup.found) }}
    </p>
    <ActionButton id="setup.connect" variant="primary">{{ t`Connect` }}</ActionButton>
    <UiFailure v-if="setup.failure" v-bind="setup.failure" />
    <div class="link ui-line">
      <DeviceLamp />
      <span class="truncate" role="status" :aria-label="t`Connected to`">{{ t(device.label) }}</span>
      <ActionButton v-if="device.target.kind !== 'virtual'" id="setup.disconnect" />
    </div>
  </UiSection>
  <ProfilesSection />
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}
/* Beside its label, the name of an interface or a port would be cut short. */
.fields :deep(.ui-field) {
  grid-template-columns: minmax(0, 1fr);
}
.fields[inert] {
  opacity: 0.6;
}
.link .truncate {
  flex: 1;
}
</style>
