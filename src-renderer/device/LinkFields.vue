<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../language/index.ts';
import { UiField, UiSegmented, UiSelect } from '../ui/index.ts';
import { formatNumber } from '../ui/quantities.ts';
import { chooseLink, linkOf, PARITY_LABELS, type LinkForm } from './link-form.ts';
import PinMapFields from './PinMapFields.vue';

const form = defineModel<LinkForm>({ required: true });
const link = computed(() => linkOf(form.value));
const speedHint = computed(() =>
  link.value?.serial && link.value.bridge
    ? msg`It must match the firmware of the bridge.`
    : msg`It must match the jumpers on the module.`,
);
</script>

<template>
  <UiField
    v-if="form.links.length > 1 || link?.bus"
    :label="t`Link`"
    :hint="link?.bus ? t`The board must run StandardFirmata.` : ''"
  >
    <UiSelect
      :model-value="form.link"
      :label="t`Link`"
      :options="form.links"
      @update:model-value="chooseLink(form, $event)"
    />
  </UiField>
  <template v-if="link?.serial">
    <UiField :label="t`Baud rate`" :hint="t(speedHint)">
      <UiSelect
        v-model="form.baud"
        :label="t`Baud rate`"
        :options="link.serial.bauds.map((value) => ({ value, label: formatNumber(value) }))"
      />
    </UiField>
    <UiField v-if="link.serial.parities.length > 1" :label="t`Parity`">
      <UiSegmented
        v-model="form.parity"
        :label="t`Parity`"
        :options="link.serial.parities.map((value) => ({ value, label: PARITY_LABELS[value] }))"
      />
    </UiField>
  </template>
  <PinMapFields v-else-if="link && link.bus !== 'i2c'" v-model="form.wirings[link.bus]" :bus="link.bus" />
</template>
