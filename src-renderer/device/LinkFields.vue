<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../ui/quantities.ts';
import { UiField, UiSegmented, UiSelect } from '../ui/index.ts';
import { chooseLink, linkOf, PARITY_LABELS, type LinkForm } from './link-form.ts';
import PinMapFields from './PinMapFields.vue';

const form = defineModel<LinkForm>({ required: true });
const link = computed(() => linkOf(form.value));
const speedHint = computed(() =>
  link.value?.serial && link.value.bridge
    ? 'It must match the firmware of the bridge.'
    : 'It must match the jumpers on the module.',
);
</script>

<template>
  <UiField
    v-if="form.links.length > 1 || link?.bus"
    label="Link"
    :hint="link?.bus ? 'The board must run StandardFirmata.' : ''"
  >
    <UiSelect
      :model-value="form.link"
      label="Link"
      :options="form.links"
      @update:model-value="chooseLink(form, $event)"
    />
  </UiField>
  <template v-if="link?.serial">
    <UiField label="Baud rate" :hint="speedHint">
      <UiSelect
        v-model="form.baud"
        label="Baud rate"
        :options="link.serial.bauds.map((value) => ({ value, label: formatNumber(value) }))"
      />
    </UiField>
    <UiField v-if="link.serial.parities.length > 1" label="Parity">
      <UiSegmented
        v-model="form.parity"
        label="Parity"
        :options="link.serial.parities.map((value) => ({ value, label: PARITY_LABELS[value] }))"
      />
    </UiField>
  </template>
  <PinMapFields v-else-if="link && link.bus !== 'i2c'" v-model="form.wirings[link.bus]" :bus="link.bus" />
</template>
