<script setup lang="ts">
import { listOf, msg } from '@vfd-studio/protocol';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { ActionButton, useActionGroup } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { UiFailure, UiField, UiNumberField, UiSwitch, UiTextField } from '../ui/index.ts';
import { counted, planInWords } from '../ui/quantities.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import { useUnitFieldsStore } from './fields-store.ts';
import FlashCard from './FlashCard.vue';
import { useJobStore } from './job-store.ts';
import PlugSwitch from './PlugSwitch.vue';
import ScanBox from './ScanBox.vue';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';
import SupplyNotes from './SupplyNotes.vue';
import UnitFieldsDialog from './UnitFieldsDialog.vue';
import { usePlan } from './use-plan.ts';
import { fieldsInWords } from './wording.ts';

const [production, devices, jobs] = [useProductionStore(), useProductionDevicesStore(), useJobStore()];
const planned = usePlan();
const settingFields = ref(false);
const [fields, station] = [useUnitFieldsStore(), useStationStore()];
const scanBox = useTemplateRef('scanBox');
const scans = computed(() => fields.scannedNames.length > 0);

const supply = computed(() => production.state?.supply);
const next = computed(() => {
  const known = supply.value?.next;
  if (!scans.value || !known) return production.nextFields;
  return { ...Object.fromEntries(fields.scannedNames.map((name) => [name, t`(scanned)`])), ...known };
});
const hasFields = computed(() => Boolean(production.job?.fieldNames.length));
const failure = computed(() => fields.refusal ?? planned.value.failure ?? production.state?.autoFlashFault);
const missing = computed(() => {
  if (!production.job || jobs.refusal) return msg`Open a job to see the plan.`;
  if (devices.chosen.length === 0) return msg`Tick a device to see the plan.`;
  return devices.targets.length === 0 ? msg`The link settings have a problem.` : undefined;
});

watch(
  () => jobs.droppedTable,
  (table) => table && (settingFields.value = true),
);
// The dialog gives the focus back to its button as it goes.
watch(settingFields, (isOpen) => isOpen || setTimeout(() => scanBox.value?.focus()));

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
    <template #actions>
      <UiSwitch v-model="station.checkByEye" :label="t`Check by eye`" show-label />
      <ActionButton v-if="hasFields" id="flash.fields" variant="ghost" />
    </template>
    <UiField :label="t`Operator`">
      <UiTextField
        v-model="station.operator"
        :label="t`Operator`"
        :placeholder="t`Your name, for the log`"
        maxlength="100"
      />
      <span class="muted" aria-hidden="true">{{ t`Target` }}</span>
      <UiNumberField
        class="target"
        :model-value="station.target ?? 0"
        :label="t`Target`"
        :title="t`How many units are to pass. 0 for no target.`"
        :min="0"
        :max="999999"
        @update:model-value="station.target = $event || undefined"
      />
    </UiField>
    <div class="plan" role="group" :aria-label="t`Plan`">
      <UiFailure v-if="failure" v-bind="failure" />
      <SupplyNotes v-if="!settingFields" />
      <dl class="flash-facts">
        <template v-if="hasFields && supply && !jobs.refusal">
          <dt>{{ t`Next unit` }}</dt>
          <dd v-if="next">
            <strong class="strong">{{ fieldsInWords(next) }}</strong>
            <span v-if="supply.rowsLeft !== undefined" class="muted left">
              {{ t`· ${counted(supply.rowsLeft, 'row')} left` }}</span
            >
          </dd>
          <dd v-else-if="supply.next" class="text-warning">
            {{ t`Under Fields, give ${production.neededNames.join(', ')} a value.` }}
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
    </div>
    <ScanBox v-if="scans" ref="scanBox" />
    <div v-else class="go">
      <ActionButton id="flash.start" variant="primary">{{
        devices.targets.length > 1 ? t`Flash ${devices.targets.length} units` : t`Flash`
      }}</ActionButton>
    </div>
    <PlugSwitch v-if="!scans" />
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
.left {
  margin-left: 0.3em;
}
.target {
  flex: 0 0 68px;
}
.go {
  --control-height: 48px;
  display: grid;
  font-size: 16px;
}
</style>
