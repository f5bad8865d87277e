<script setup lang="ts">
import { computed, ref } from 'vue';
import { UiButton, UiField, UiSection, UiSelect } from '../../../ui/index.ts';
import { useServiceStore } from './store.ts';

const service = useServiceStore();
const controls = computed(() => service.kit.controls);
const sector = ref(1);
const sectors = computed(() =>
  Array.from({ length: controls.value.sectors?.count ?? 0 }, (_, at) => ({
    value: at + 1,
    label: `Sector ${at + 1}`,
  })),
);
</script>

<template>
  <UiSection v-if="controls.macro || controls.sectors || controls.eraseFonts" title="Stored in flash">
    <UiField v-if="controls.macro" label="Macro">
      <UiButton
        class="grow"
        aria-label="Start macro"
        :disabled="service.busy"
        @click="service.run(controls.macro.start, 'unknown')"
        >Start</UiButton
      >
      <UiButton
        class="grow"
        aria-label="Stop macro"
        :disabled="service.busy"
        @click="service.run(controls.macro.stop)"
        >Stop</UiButton
      >
    </UiField>
    <UiField v-if="controls.macro" label="">
      <UiButton class="grow" :disabled="service.busy" @click="service.run(controls.macro.delete)"
        >Delete macro…</UiButton
      >
    </UiField>
    <UiField v-if="controls.sectors" label="Pictures">
      <UiSelect v-model="sector" class="grow" label="Sector to erase" :options="sectors" />
      <UiButton
        aria-label="Erase sector…"
        :disabled="service.busy"
        @click="service.run(controls.sectors.erase(sector))"
        >Erase…</UiButton
      >
    </UiField>
    <UiField v-if="controls.eraseFonts" label="Fonts">
      <UiButton class="grow" :disabled="service.busy" @click="service.run(controls.eraseFonts)"
        >Erase user fonts…</UiButton
      >
    </UiField>
  </UiSection>
</template>
