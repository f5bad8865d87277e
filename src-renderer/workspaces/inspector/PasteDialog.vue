<script setup lang="ts">
import { ref } from 'vue';
import { t } from '../../language/index.ts';
import { UiButton, UiDialog, UiTextField } from '../../ui/index.ts';
import { openPasted } from './actions.ts';
import { useInspectorStore } from './store.ts';

const inspector = useInspectorStore();
const text = ref('');

function open(): void {
  openPasted(text.value);
  inspector.pasting = false;
}
</script>

<template>
  <UiDialog
    v-model:open="inspector.pasting"
    :title="t`Paste hex`"
    :description="t`1B 4A, 0x1b, 1BH, \\x1b, a C array, or a dump from xxd, hexdump, od or Wireshark.`"
  >
    <UiTextField v-model="text" class="hex" :label="t`Hex to inspect`" multiline :rows="12" wrap="off" />
    <template #footer>
      <UiButton @click="inspector.pasting = false">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="!text.trim()" @click="open">{{ t`Inspect` }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.hex {
  font: var(--text-small) / 1.5 var(--font-mono);
}
</style>
