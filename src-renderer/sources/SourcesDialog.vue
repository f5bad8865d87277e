<script setup lang="ts">
import { Copy } from 'lucide-vue-next';
import { computed } from 'vue';
import { copyText } from '../export/copy-text.ts';
import { useHostStore } from '../host/store.ts';
import { t } from '../language/index.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useValuesStore } from '../stores/values.ts';
import { UiButton, UiDialog, UiField, UiNumberField, UiTextField } from '../ui/index.ts';
import { inform } from '../ui/notices.ts';
import CareFields from './CareFields.vue';
import MqttFields from './MqttFields.vue';
import { runCommand } from './run-command.ts';
import SourceCard from './SourceCard.vue';
import { useSourcesStore } from './store.ts';

const [sources, doc, device, host] = [
  useSourcesStore(),
  useDocumentStore(),
  useDeviceStore(),
  useHostStore(),
];
const command = computed(() =>
  runCommand({
    file: doc.file ?? { name: `${doc.title}.vfdproj` },
    target: device.target,
    kinds: sources.active,
    settings: sources.settings,
    keyName: sources.secrets.key?.name,
    isWindows: host.info?.platform === 'windows',
  }),
);
const values = useValuesStore();
const example = computed(() => {
  const [{ name, sample } = { name: 'level', sample: 7 }] = values.saved;
  return JSON.stringify({ [name]: Array.isArray(sample) ? sample.slice(0, 3) : sample });
});

function copy(): void {
  copyText(command.value);
  inform(
    t`Copied the command`,
    t`It runs the project as last saved. Give any secrets in ${'VFD_MQTT_PASSWORD'} and ${'VFD_HTTP_TOKEN'}.`,
  );
}
</script>

<template>
  <UiDialog
    v-model:open="sources.isOpen"
    wide
    help="live.md"
    :title="t`Sources`"
    :description="
      t`Their values show in the preview, and on the device while Live is on. Switch a source off to change it.`
    "
  >
    <div class="columns">
      <div class="ui-stack">
        <SourceCard kind="http">
          <UiField :label="t`Address`">
            <UiTextField v-model="sources.settings.http.host" :label="t`Address`" />
            <UiNumberField
              v-model="sources.settings.http.port"
              class="port"
              :label="t`Port`"
              :prefix="t`Port`"
              :min="0"
              :max="65535"
              :disabled="sources.wanted.has('http')"
            />
          </UiField>
          <UiField :label="t`Token`" :hint="t`An address that other computers can reach needs a token.`">
            <UiTextField
              v-model="sources.secrets.token"
              :label="t`Token`"
              type="password"
              :placeholder="t`Not kept when the window closes`"
            />
          </UiField>
          <p class="muted">{{ t`POST JSON to ${'/values'}, such as ${example}.` }}</p>
        </SourceCard>
        <SourceCard kind="mqtt"><MqttFields /></SourceCard>
      </div>
      <div class="ui-stack">
        <SourceCard kind="system">
          <p class="muted">
            {{ t`Time, CPU, memory, network, disk and temperature, for fields such as ${'{cpu}'}.` }}
          </p>
        </SourceCard>
        <section class="card ui-stack" :aria-label="t`Glass care`">
          <h3>{{ t`Glass care` }}</h3>
          <p class="muted">
            {{ t`A picture that stands still burns in. These apply while Live and a source are on.` }}
          </p>
          <CareFields v-model="sources.settings.care" />
        </section>
        <section class="card ui-stack" :aria-label="t`Without the window`">
          <h3>{{ t`Without the window` }}</h3>
          <code
            ><span v-for="(part, at) in command.split(/(?<= )(?=--)/)" :key="at">{{ part }}</span></code
          >
          <p v-if="!doc.file" class="muted">{{ t`Save the project first.` }}</p>
          <div>
            <UiButton :icon="Copy" @click="copy">{{ t`Copy the command` }}</UiButton>
          </div>
        </section>
      </div>
    </div>
    <template #footer>
      <UiButton variant="primary" @click="sources.isOpen = false">{{ t`Done` }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: var(--space-2);
}
.card {
  padding: var(--space-3);
  border: 1px solid var(--color-border);
  border-radius: var(--radius);
}
.card :deep(.ui-field) {
  grid-template-columns: 76px minmax(0, 1fr);
}
p {
  overflow-wrap: anywhere;
}
h3 {
  font-size: inherit;
  font-weight: var(--weight-strong);
}
.port {
  flex: 0 0 112px;
}
code {
  font-family: var(--font-mono);
  font-size: var(--text-small);
  font-variant-ligatures: none;
  user-select: text;
}
/* A flag stays on one line with its value. */
code > span {
  display: inline-block;
  white-space: pre-wrap;
}
</style>
