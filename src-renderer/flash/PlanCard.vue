<script setup lang="ts">
import { listOf, msg } from '@vfd-studio/protocol';
import { computed, ref, watch } from 'vue';
import { ActionButton, useActionGroup } from '../actions/index.ts';
import { studio } from '../host/studio.ts';
import { t } from '../language/index.ts';
import { UiFailure, UiField, UiSwitch, UiTextField } from '../ui/index.ts';
import { counted, planInWords } from '../ui/quantities.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import FlashCard from './FlashCard.vue';
import { useJobStore } from './job-store.ts';
import { useProductionStore } from './store.ts';
import UnitFieldsDialog from './UnitFieldsDialog.vue';
import { usePlan } from './use-plan.ts';
import { fieldsInWords } from './wording.ts';

const [production, devices, jobs] = [useProductionStore(), useProductionDevicesStore(), useJobStore()];
const planned = usePlan();
const settingFields = ref(false);
const operator = ref(production.state?.operator ?? '');
watch(
  () => production.state?.operator,
  (known = '') => (operator.value ||= known),
);

const supply = computed(() => production.state?.supply);
const hasFields = computed(() => Boolean(production.job?.fieldNames.length));
const failure = computed(() => planned.value.failure ?? production.state?.autoFlashFault);
const missing = computed(() => {
  if (!production.job || jobs.refusal) return msg`Open a job to see the plan.`;
  if (devices.chosen.length === 0) return msg`Tick a device to see the plan.`;
  return devices.targets.length === 0 ? msg`The link settings have a problem.` : undefined;
});
const plugLabel = computed(() =>
  devices.plugged?.kind === 'usb'
    ? msg`Flash each newly plugged USB unit`
    : msg`Flash each newly plugged serial port`,
);

async function setOperator(name: string): Promise<void> {
  operator.value = name;
  await studio.setOperator(name.trim());
}

async function setAutoFlash(on: boolean): Promise<void> {
  await (on && devices.plugged ? production.flashEachPlugged(devices.plugged) : studio.setAutoFlash(null));
}

useActionGroup('Device', 'settings', [
  {
    id: 'flash.fields',
    label: msg`Fields…`,
    enabled: hasFields,
    run: () => (settingFields.value = true),
  },
]);
</script>

<template>
  <FlashCard :step="3" :title="t`Flash`">
    <template v-if="hasFields" #actions>
      <ActionButton id="flash.fields" variant="ghost" />
    </template>
    <UiField :label="t`Operator`">
      <UiTextField
        :model-value="operator"
        :label="t`Operator`"
        :placeholder="t`Your name, for the log`"
        maxlength="100"
        @update:model-value="setOperator"
      />
    </UiField>
    <div class="plan" role="group" :aria-label="t`Plan`">
      <dl class="flash-facts">
        <template v-if="hasFields && supply && !jobs.refusal">
          <dt>{{ t`Next unit` }}</dt>
          <dd v-if="production.nextFields">
            <strong class="strong">{{ fieldsInWords(production.nextFields) }}</strong>
            <span v-if="supply.rowsLeft !== undefined" class="muted">
              {{ t`· ${counted(supply.rowsLeft, 'row')} left` }}</span
            >
          </dd>
          <dd v-else-if="supply.next" class="text-warning">
            {{ t`Under Fields, give ${production.job?.fieldNames.join(', ') ?? ''} a value.` }}
          </dd>
          <dd v-else class="text-warning">
            {{ t`Every row has been used. Choose another file under Fields.` }}
          </dd>
        </template>
        <template v-if="planned.plan && !missing">
          <dt>{{ t`Erases` }}</dt>
          <dd :class="{ 'text-warning': planned.plan.erases.length > 0 }">
            {{ t(listOf(planned.plan.erases)) || t`Nothing` }}
          </dd>
          <dt>{{ t`Sends` }}</dt>
          <dd>{{ t(planInWords(planned.plan)) }}</dd>
          <template v-if="planned.plan.erases.length === 0">
            <dt>{{ t`Stores` }}</dt>
            <dd>{{ t`Nothing: the picture is lost at power-off.` }}</dd>
          </template>
        </template>
      </dl>
      <p v-if="missing" class="muted">{{ t(missing) }}</p>
      <UiFailure v-if="failure" v-bind="failure" />
    </div>
    <div class="go">
      <ActionButton id="flash.start" variant="primary">{{
        devices.targets.length > 1 ? t`Flash ${devices.targets.length} units` : t`Flash`
      }}</ActionButton>
    </div>
    <UiSwitch
      :model-value="production.state?.autoFlash ?? false"
      :label="production.state?.autoFlash ? t`Flashing each newly plugged unit` : t(plugLabel)"
      :disabled="
        !production.state?.autoFlash && (!devices.plugged || !production.nextFields || !!jobs.refusal)
      "
      show-label
      @update:model-value="setAutoFlash"
    />
    <UnitFieldsDialog v-if="settingFields" v-model:open="settingFields" />
  </FlashCard>
</template>

<style scoped>
.plan {
  display: grid;
  flex: 1;
  align-content: start;
  gap: var(--space-2);
  min-height: 0;
  overflow-y: auto;
}
.go {
  --control-height: 48px;
  display: grid;
  font-size: 16px;
}
</style>
