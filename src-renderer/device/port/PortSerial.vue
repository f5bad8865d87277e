<script setup lang="ts">
import { listOf, Message, msg, toHex, type PortSerialMode, type Words } from '@vfd-studio/protocol';
import { computed, ref } from 'vue';
import { paragraph, t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiButton, UiField, UiSegmented, UiSwitch, UiTextField } from '../../ui/index.ts';
import { counted, formatNumber } from '../../ui/quantities.ts';
import { usePortStore } from './store.ts';

type Choice = string | number;

const FORMS = [
  { value: 'text', label: msg`Text (UTF-8)` },
  { value: 'hex', label: msg`Hex` },
] as const;

const { mode } = defineProps<{ mode: PortSerialMode }>();
const [panel, work] = [usePortStore(), useProjectStore()];
const form = ref<'text' | 'hex'>('text');
const message = ref('');

const settings = computed(() => {
  const fields = work.module.commands.find(({ name }) => name === mode.setup.name)?.fields ?? [];
  return Object.entries(mode.labels).map(([name, label]) => {
    const field = fields.find((one) => one.name === name);
    const options =
      field?.kind === 'choice' ? field.choices.map((value) => ({ value, label: labelOf(value) })) : undefined;
    return { name, label: t(new Message(label)), options, value: panel.setups[panel.mode]?.[name] };
  });
});

const outcome = computed(() => {
  const { status, byte } = panel.reading;
  const parts =
    panel.sentBytes === undefined ? [] : [msg`Handed ${counted(panel.sentBytes, 'byte')} to the port.`];
  if (status !== undefined && byte !== undefined) {
    const flags = panel.port?.statusFlags.filter((_, bit) => status & (1 << bit)) ?? [];
    parts.push(
      msg`Status: ${listOf(flags.map((flag) => new Message(flag))) || msg`Idle`}.`,
      msg`Receive buffer: ${toHex([byte])}H.`,
    );
  }
  return paragraph(parts);
});

function labelOf(value: Choice): Words {
  return typeof value === 'number'
    ? formatNumber(value)
    : new Message(value.charAt(0).toUpperCase() + value.slice(1));
}

async function send(): Promise<void> {
  if (message.value) await panel.send(message.value, form.value);
}
</script>

<template>
  <template v-for="{ name, label, options, value } in settings" :key="name">
    <UiField v-if="options" :label>
      <UiSegmented
        :model-value="value as Choice"
        :label
        :options
        @update:model-value="panel.setOption(name, $event)"
      />
    </UiField>
  </template>
  <div class="switches">
    <template v-for="{ name, label, options, value } in settings" :key="name">
      <UiSwitch
        v-if="!options"
        :model-value="value === true"
        :label
        show-label
        @update:model-value="panel.setOption(name, $event)"
      />
    </template>
  </div>
  <UiField :label="t`Send as`"><UiSegmented v-model="form" :label="t`Send as`" :options="FORMS" /></UiField>
  <UiField :label="t`Message`">
    <UiTextField
      v-model="message"
      :label="t`Message`"
      :placeholder="form === 'hex' ? '55 AA' : 'Hello'"
      @keydown.enter.prevent="send"
    />
    <UiButton :disabled="!message" @click="send">{{ t`Send` }}</UiButton>
  </UiField>
  <p role="status" :aria-label="t`Port`" class="muted">{{ outcome }}</p>
</template>

<style scoped>
.switches {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-4);
}
p {
  min-height: 1lh;
}
</style>
