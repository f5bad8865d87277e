<script setup lang="ts">
import { inputError, MAX_PEM_BYTES, type PemFile } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { X } from 'lucide-vue-next';
import { pickFiles, readBytes } from '../host/page-files.ts';
import { t } from '../language/index.ts';
import { UiButton, UiField, UiIconButton } from '../ui/index.ts';

const { isKey } = defineProps<{ label: string; isKey?: boolean }>();
const chosen = defineModel<PemFile>();

async function choose(): Promise<void> {
  const [file] = await pickFiles('', false);
  if (!file) return;
  const text = file.size > MAX_PEM_BYTES ? '' : new TextDecoder().decode(await readBytes(file));
  // One file may hold both, and a key must not be stored with the certificate.
  const blocks = text.match(/-----BEGIN ([A-Z\d ]+)-----[^]*?-----END \1-----/g) ?? [];
  const pem = blocks.filter((block) => block.includes('PRIVATE KEY-----') === Boolean(isKey)).join('\n');
  if (!pem)
    throw inputError(
      isKey ? msg`${file.name} holds no private key.` : msg`${file.name} holds no certificate.`,
      msg`Choose a PEM file, which has a line that starts with -----BEGIN.`,
    );
  chosen.value = { name: file.name, pem };
}
</script>

<template>
  <UiField :label="label" role="group" :aria-label="label">
    <template v-if="chosen">
      <span class="truncate">{{ chosen.name }}</span>
      <UiIconButton :icon="X" :label="t`Remove`" @click="chosen = undefined" />
    </template>
    <UiButton v-else @click="choose">{{ t`Choose a file…` }}</UiButton>
  </UiField>
</template>
