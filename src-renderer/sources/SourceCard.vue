<script setup lang="ts">
import type { SourceKind } from '@vfd-studio/api';
import { computed } from 'vue';
import { t } from '../language/index.ts';
import { UiFailure, UiSwitch } from '../ui/index.ts';
import { formatNumber } from '../ui/quantities.ts';
import { SOURCE_NAMES, useSourcesStore } from './store.ts';

const { kind } = defineProps<{ kind: SourceKind }>();
const sources = useSourcesStore();
const isOn = computed(() => sources.wanted.has(kind));
const status = computed(() => (isOn.value ? sources.statuses[kind] : undefined));
const failure = computed(() => sources.failures.get(kind));
const state = computed(() => {
  if (status.value) return t`On · ${formatNumber(status.value.taken)} received`;
  return isOn.value ? t`Connecting…` : t`Off`;
});
const timeOf = (ms: number): string => new Date(ms).toTimeString().slice(0, 8);
</script>

<template>
  <section class="card ui-stack" :aria-label="t(SOURCE_NAMES[kind])">
    <header class="ui-line">
      <UiSwitch
        :model-value="isOn"
        :label="t(SOURCE_NAMES[kind])"
        show-label
        @update:model-value="sources.turn(kind, $event)"
      />
      <span class="muted digits">{{ state }}</span>
    </header>
    <fieldset class="ui-stack" :disabled="isOn"><slot /></fieldset>
    <code v-if="status?.address" class="told">{{ status.address }}</code>
    <p v-if="status?.note" class="told">
      <span class="muted digits">{{ timeOf(status.note.atMs) }}</span>
      {{ t(status.note.words) }}
    </p>
    <UiFailure v-if="failure" v-bind="failure" />
  </section>
</template>

<style scoped>
header {
  justify-content: space-between;
}
header > :first-child {
  font-weight: var(--weight-strong);
}
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
.told {
  user-select: text;
}
code {
  font-family: var(--font-mono);
  font-variant-ligatures: none;
}
</style>
