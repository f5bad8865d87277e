<script setup lang="ts">
import { toHex } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { counted } from '../../ui/quantities.ts';
import { t } from '../../language/index.ts';
import { UiField, UiSection } from '../../ui/index.ts';
import ConsolePanel from './ConsolePanel.vue';
import { useMoment } from './moment.ts';
import { useInspectorStore } from './store.ts';
import { firstBytes, formatAddress, isNumbered } from './wording.ts';

const inspector = useInspectorStore();
const { moment, seeking } = useMoment();
const row = computed(() => (inspector.row < 0 ? undefined : inspector.trace?.row(inspector.row)));
const info = computed(() =>
  inspector.trace?.module.commands.find(({ name }) => name === row.value?.command?.name),
);
const reached = computed(() => (seeking.value ? undefined : moment.value));
const text = computed(() => reached.value?.text.join('\n').trimEnd());
</script>

<template>
  <ConsolePanel />
  <UiSection :title="t`Selected command`" class="selected">
    <p v-if="!row" class="muted">
      {{
        inspector.count > 0
          ? t`The module has just been powered on.`
          : t`Choose a row to see its bytes and what it did.`
      }}
    </p>
    <template v-else>
      <p>{{ t(row.meaning) }}</p>
      <p v-if="row.command && row.warning" class="text-warning">{{ t(row.warning) }}</p>
      <p class="code block" tabindex="0">{{ firstBytes(row.bytes, 4096) }}</p>
      <UiField v-if="info" :label="t`Syntax`"
        ><span class="code">{{ info.syntax }}</span></UiField
      >
      <UiField v-if="info" :label="t`Datasheet`">{{
        isNumbered(info.section) ? t`Section ${info.section}` : info.section
      }}</UiField>
      <UiField v-if="row.offset !== undefined" :label="t`Offset`">
        {{ formatAddress(row.offset) }}H, {{ t(counted(row.bytes.length, 'byte')) }}
      </UiField>
      <UiField v-if="reached && row.command" :label="t`Changed`">{{
        t(counted(reached.touched.length, 'dot'))
      }}</UiField>
      <UiField v-if="reached?.answer.length" :label="t`Answer`"
        ><span class="code">{{ toHex(reached.answer) }}</span></UiField
      >
    </template>
    <UiField v-if="text" :label="t`Text on the screen`" stacked>
      <p class="code block screen" tabindex="0" data-testid="screen-text">{{ text }}</p>
    </UiField>
  </UiSection>
</template>

<style scoped>
.selected {
  overflow-wrap: anywhere;
  user-select: text;
}
.code {
  font: var(--text-small) / 1.5 var(--font-mono);
  font-variant-ligatures: none;
}
.block {
  width: 100%;
  max-height: 112px;
  padding: var(--space-1) var(--space-2);
  overflow: auto;
  border-radius: var(--radius);
  background: var(--color-canvas);
}
.screen {
  white-space: pre;
}
</style>
