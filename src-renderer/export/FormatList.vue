<script setup lang="ts">
import { EXPORTERS } from '@vfd-studio/design/output';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import { t } from '../language/index.ts';

const format = defineModel<string>({ required: true });
const groups = [...new Map(EXPORTERS.map(({ group }) => [group.key, group])).values()].map((title) => ({
  title,
  exporters: EXPORTERS.filter(({ group }) => group.key === title.key),
}));
</script>

<template>
  <RadioGroupRoot v-model="format" class="formats" orientation="vertical" :aria-label="t`Format`">
    <template v-for="{ title, exporters } in groups" :key="title.key">
      <span class="group muted" aria-hidden="true">{{ t(title) }}</span>
      <RadioGroupItem
        v-for="{ id, label, extension } in exporters"
        :key="id"
        class="format"
        :value="id"
        :aria-label="t(label)"
      >
        {{ t(label) }}<span class="muted">{{ extension }}</span>
      </RadioGroupItem>
    </template>
  </RadioGroupRoot>
</template>

<style scoped>
.formats {
  display: flex;
  flex-direction: column;
  padding: 2px;
  overflow-y: auto;
}
.group {
  padding: var(--space-1) var(--space-2);
  font-size: var(--text-small);
  font-weight: var(--weight-strong);
}
.format + .group {
  margin-top: var(--space-3);
}
.format {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: space-between;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: inherit;
  font: inherit;
}
.format:hover {
  background: var(--color-hover);
}
.format[aria-checked='true'] {
  background: var(--color-accent-soft);
}
</style>
