<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { SendHorizontal } from 'lucide-vue-next';
import { computed } from 'vue';
import { ActionButton, runAction, useActionGroup } from '../../actions/index.ts';
import CommandField from '../../inputs/CommandField.vue';
import { t } from '../../language/index.ts';
import { useDeviceStore } from '../../stores/device.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiSection, UiSegmented, UiSelect, UiTextField } from '../../ui/index.ts';
import { useConsoleStore } from './console-store.ts';
import { firstBytes, wireOptions } from './wording.ts';

const [work, device, entry] = [useProjectStore(), useDeviceStore(), useConsoleStore()];
const MODES = [
  { value: 'form', label: msg`Form` },
  { value: 'hex', label: msg`Hex` },
] as const;
const MOST_LISTED = 4;
const commands = computed(() =>
  work.module.commands.map(({ name, title }) => ({ value: name, label: title })),
);
const meanings = computed(() =>
  entry.draft.steps.slice(0, MOST_LISTED).map(({ command }) => work.module.describe(command)),
);

useActionGroup('Device', 'inspector', [
  {
    id: 'inspector.send',
    label: msg`Send command`,
    icon: SendHorizontal,
    shortcut: 'F9',
    enabled: () => entry.draft.steps.length > 0 && !entry.sending,
    run: entry.send,
  },
]);
</script>

<template>
  <UiSection :title="t`Console`">
    <template #actions
      ><UiSegmented v-model="entry.mode" :label="t`Console input`" :options="MODES"
    /></template>
    <template v-if="entry.mode === 'form'">
      <UiSelect v-model="entry.name" :label="t`Command`" :options="commands" />
      <CommandField
        v-for="field in entry.info?.fields"
        :key="`${entry.name}.${field.name}`"
        v-model="entry.form[field.name]"
        :field
      />
      <UiField v-if="entry.draft.bytes" :label="t`Bytes`">
        <span class="code" data-testid="console-bytes">{{ firstBytes(entry.draft.bytes, 24) }}</span>
      </UiField>
    </template>
    <template v-else>
      <UiTextField
        v-model="entry.hex"
        class="code"
        :label="t`Hex to send`"
        :placeholder="t`Bytes in hex (${wireOptions(work.module)[0]?.label ?? ''})`"
        multiline
        @keydown.enter.exact.prevent="runAction('inspector.send')"
      />
      <ul v-if="meanings.length > 0" class="muted">
        <li v-for="(meaning, at) in meanings" :key="at" class="truncate">{{ meaning }}</li>
        <li v-if="entry.draft.steps.length > MOST_LISTED">
          {{ t`and ${entry.draft.steps.length - MOST_LISTED} more` }}
        </li>
      </ul>
    </template>
    <p v-if="entry.draft.failure" class="warning" role="status">
      {{ t(entry.draft.failure.message) }} {{ t(entry.draft.failure.remedy) }}
    </p>
    <UiField :label="t`Goes to`"
      ><span class="truncate">{{ t(device.label) }}</span></UiField
    >
    <ActionButton id="inspector.send" variant="secondary" />
    <p v-if="entry.reply?.length" class="code" role="status">
      {{ t`Reply: ${firstBytes(entry.reply, 64)}` }}
    </p>
  </UiSection>
</template>

<style scoped>
.code {
  font: var(--text-small) / 1.5 var(--font-mono);
  user-select: text;
}
.warning {
  color: var(--color-warning);
  overflow-wrap: anywhere;
}
</style>
