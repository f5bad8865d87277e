<script setup lang="ts">
import type { Field, Value } from '@vfd-studio/design/model';
import { VfdError, type Words } from '@vfd-studio/protocol';
import { Settings2 } from 'lucide-vue-next';
import { PopoverAnchor, PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { shallowRef } from 'vue';
import { t } from '../language/index.ts';
import { useValuesStore } from '../stores/values.ts';
import FieldSettings from './FieldSettings.vue';
import ValueControl from './ValueControl.vue';

const { field } = defineProps<{ field: Field }>();
/** The name of the field whose settings are open. */
const opened = defineModel<string | undefined>('opened', { required: true });
const values = useValuesStore();
const refusal = shallowRef<Words>();

function tryOut(value: Value): void {
  values.simulating = false;
  refusal.value = undefined;
  try {
    values.tryOut({ [field.name]: value });
  } catch (error) {
    if (!(error instanceof VfdError)) throw error;
    refusal.value = error.words.message;
  }
}

function leave({ relatedTarget: next }: FocusEvent): void {
  refusal.value = undefined;
  // Keep and Reset say for themselves what becomes of the value.
  if (!(next instanceof Element && next.closest('[data-settles-values]'))) values.keepFirst(field.name);
}
</script>

<template>
  <PopoverRoot :open="opened === field.name" @update:open="opened = $event ? field.name : undefined">
    <PopoverAnchor
      ><ValueControl :field @set="tryOut" @focusout="leave">
        <PopoverTrigger
          class="name"
          :aria-label="t`Settings of ${field.name}`"
          :title="t`Settings of ${field.name}`"
        >
          <span class="truncate">{{ field.name }}</span>
          <Settings2 :size="13" class="muted" aria-hidden="true" />
          <span v-if="field.isStale" class="warning">{{ t`stale` }}</span>
        </PopoverTrigger></ValueControl
      ></PopoverAnchor
    >
    <PopoverPortal>
      <PopoverContent class="ui-popup" side="right" align="start" :side-offset="20" :collision-padding="8">
        <div class="settings ui-stack"><FieldSettings :field @renamed="opened = $event" /></div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
  <p v-if="refusal" class="warning" role="alert">{{ t(refusal) }}</p>
</template>

<style scoped>
.name {
  display: flex;
  align-items: center;
  gap: 6px;
  height: var(--control-height);
  border-radius: var(--radius);
}
.name > svg {
  flex: none;
}
.name:is(:hover, [aria-expanded='true']) > * {
  color: var(--color-accent);
}
.settings {
  width: 288px;
  padding: var(--space-2);
}
.warning {
  color: var(--color-warning);
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}
</style>
