<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { Play, Plus, Square } from 'lucide-vue-next';
import { ref } from 'vue';
import { ActionButton, useActions } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useValuesStore } from '../stores/values.ts';
import { UiButton, UiSection } from '../ui/index.ts';
import { newField } from './edits.ts';
import ValueRow from './ValueRow.vue';

const values = useValuesStore();
const opened = ref<string>();

const entry = { menu: 'Scene', group: 'values' } as const;
const differs = (): boolean => values.differs;
useActions([
  {
    ...entry,
    id: 'values.add',
    label: msg`Add field`,
    icon: Plus,
    run: () => (opened.value = newField('number')),
  },
  {
    ...entry,
    id: 'values.simulate',
    label: msg`Simulate values`,
    icon: Play,
    enabled: () => values.saved.length > 0,
    checked: () => values.simulating,
    run: () => (values.simulating ? values.reset() : (values.simulating = true)),
  },
  { ...entry, id: 'values.keep', label: msg`Keep values as samples`, enabled: differs, run: values.keep },
  { ...entry, id: 'values.reset', label: msg`Return to the samples`, enabled: differs, run: values.reset },
]);
</script>

<template>
  <UiSection :title="t`Values`" class="values" :class="{ filled: values.fields.length > 0 }">
    <template #actions>
      <ActionButton id="device.sources" />
      <ActionButton id="values.simulate" />
      <ActionButton id="values.add" />
    </template>
    <p v-if="values.fields.length === 0" class="muted note">
      {{ t`To show something that changes, add a field, or type its name in braces into a text.` }}
    </p>
    <template v-else>
      <div class="rows">
        <ValueRow v-for="(field, at) in values.fields" :key="at" v-model:opened="opened" :field />
      </div>
      <div data-settles-values class="state" :class="{ trying: values.differs }">
        <template v-if="values.simulating">
          <span class="truncate" role="status">{{ t`Simulating` }}</span>
          <UiButton variant="ghost" :icon="Square" @click="values.reset">{{ t`Stop` }}</UiButton>
        </template>
        <template v-else-if="values.differs">
          <span class="truncate" role="status">{{ t`Not saved` }}</span>
          <ActionButton id="values.keep" variant="ghost" side="top">{{ t`Keep` }}</ActionButton>
          <ActionButton id="values.reset" variant="ghost" side="top">{{ t`Reset` }}</ActionButton>
        </template>
        <span v-else class="muted truncate">{{ t`These are the saved samples.` }}</span>
      </div>
    </template>
  </UiSection>
</template>

<style scoped>
/* It stays in sight under a long list of items. */
.filled {
  position: sticky;
  bottom: 0;
  background: var(--color-panel);
  box-shadow: 0 -1px var(--color-border);
}
.rows {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  max-height: 30vh;
  margin-inline: calc(-1 * var(--space-3));
  padding-inline: var(--space-3);
  overflow: hidden auto;
}
.note,
.state {
  font-size: var(--text-small);
}
.state {
  --control-height: 24px;
  display: flex;
  align-items: center;
  height: var(--control-height);
  border-radius: var(--radius);
}
.state > span {
  flex: 1;
}
.trying {
  padding-left: var(--space-2);
  background: var(--color-accent-soft);
}
</style>
