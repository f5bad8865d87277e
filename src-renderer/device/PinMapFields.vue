<script setup lang="ts">
import {
  firmataSignals,
  isParallelBus,
  Message,
  msg,
  pinMapProblems,
  type FirmataBus,
} from '@vfd-studio/protocol';
import { computed } from 'vue';
import { paragraph, t } from '../language/index.ts';
import { UiButton, UiFailure, UiField, UiNumberField, UiSegmented } from '../ui/index.ts';
import { wiringOf, type WiringForm } from './link-form.ts';

const WIDTHS: { value: 4 | 8; label: Message }[] = [
  { value: 4, label: msg`4 bits` },
  { value: 8, label: msg`8 bits` },
];

const { bus } = defineProps<{ bus: FirmataBus }>();
const form = defineModel<WiringForm>({ required: true });
const wiring = computed(() => wiringOf(bus, form.value));
const problems = computed(() => pinMapProblems(wiring.value));
const signals = computed(() =>
  firmataSignals(wiring.value).map((signal) => ({
    ...signal,
    pin: form.value.pins[signal.name] ?? signal.defaultPin,
    wrong: problems.value.some((problem) => problem.signal === signal.name),
  })),
);
const changed = computed(() => signals.value.some(({ pin, defaultPin }) => pin !== defaultPin));
</script>

<template>
  <UiField v-if="isParallelBus(bus)" :label="t`Bus width`">
    <UiSegmented v-model="form.busWidth" :label="t`Bus width`" :options="WIDTHS" />
  </UiField>
  <UiField :label="t`Pins`">
    <div class="pins" :class="{ wide: !isParallelBus(bus) }" role="group" :aria-label="t`Pins`">
      <UiNumberField
        v-for="{ name, label, pin, wrong } in signals"
        :key="name"
        :class="{ wrong }"
        :model-value="pin"
        :label="t`${label} pin`"
        :prefix="t(label)"
        @update:model-value="form.pins[name] = $event"
      />
      <UiButton variant="ghost" :aria-label="t`Reset the pins`" :disabled="!changed" @click="form.pins = {}">
        {{ t`Reset` }}
      </UiButton>
    </div>
  </UiField>
  <UiFailure
    v-if="problems.length > 0"
    :message="paragraph(problems.map(({ words, message }) => words ?? message))"
    :remedy="t`Give each signal a free pin of its own.`"
  />
</template>

<style scoped>
.pins {
  display: grid;
  flex: 1;
  grid-template-columns: repeat(auto-fill, minmax(68px, 1fr));
  gap: var(--space-1);
  white-space: nowrap;
}
.wide {
  grid-template-columns: repeat(auto-fill, minmax(128px, 1fr));
}
.pins :deep(input) {
  text-align: right;
}
.pins .wrong {
  border-color: var(--color-danger);
}
</style>
