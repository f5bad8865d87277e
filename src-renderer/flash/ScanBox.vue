<script setup lang="ts">
import { portOf } from '@vfd-studio/api';
import { useEventListener } from '@vueuse/core';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { t } from '../language/index.ts';
import { UiFailure, UiSelect } from '../ui/index.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import { useScanning } from './scanning.ts';
import { useProductionStore } from './store.ts';
import { fieldsInWords } from './wording.ts';

const [production, devices] = [useProductionStore(), useProductionDevicesStore()];
const { field, taken, refusal, turn, target, take, forget } = useScanning();
const typed = ref('');
const box = useTemplateRef('box');
const places = computed(() =>
  devices.targets.map((one) => ({ value: portOf(one), label: production.placeOf(one) })),
);
const focus = (): void => box.value?.focus();

async function enter(event: KeyboardEvent): Promise<void> {
  if (event.isComposing) return;
  const text = typed.value;
  typed.value = '';
  await take(text);
}

// A scanner types wherever the focus is, and its Enter would press the button that was last clicked.
useEventListener(
  window,
  'keydown',
  (event) => {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (key.length !== 1 || key === ' ' || ctrlKey || metaKey || altKey) return;
    const takesKeys = 'input, textarea, [role=dialog], [role=menu], [role=listbox]';
    if (document.activeElement?.closest(takesKeys)) return;
    event.stopPropagation();
    focus();
  },
  { capture: true },
);
onMounted(focus);
defineExpose({ focus });
</script>

<template>
  <UiFailure v-if="refusal" v-bind="refusal" />
  <p v-else-if="Object.keys(taken).length > 0" class="muted truncate">
    {{ t`${fieldsInWords(taken)} · Esc starts again` }}
  </p>
  <div class="scan">
    <input
      ref="box"
      v-model="typed"
      class="ui-input"
      data-scan
      :aria-label="t`Scan ${field ?? ''}`"
      :placeholder="t`Scan ${field ?? ''}`"
      maxlength="1000"
      spellcheck="false"
      autocomplete="off"
      @keydown.enter.prevent="enter"
      @keydown.esc="((typed = ''), forget())"
    />
    <template v-if="target && places.length > 1">
      <span class="muted" aria-hidden="true">→</span>
      <UiSelect
        :model-value="portOf(target)"
        :label="t`The scan goes to`"
        :options="places"
        @update:model-value="turn = $event"
      />
    </template>
  </div>
</template>

<style scoped>
.scan {
  --control-height: 40px;
  display: flex;
  align-items: center;
  gap: var(--space-2);
  font-size: var(--text-large);
}
.scan > :deep(.ui-input) {
  flex: 1;
  min-width: 0;
}
</style>
