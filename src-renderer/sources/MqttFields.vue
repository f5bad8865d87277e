<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../language/index.ts';
import { useValuesStore } from '../stores/values.ts';
import { UiButton, UiField, UiIconButton, UiSelect, UiTextField } from '../ui/index.ts';
import PemButton from './PemButton.vue';
import { usesTls } from './source-settings.ts';
import { useSourcesStore } from './store.ts';

const EXAMPLE_URL = 'mqtt://localhost/sign';

const [sources, values] = [useSourcesStore(), useValuesStore()];
const mqtt = computed(() => sources.settings.mqtt);
const fields = computed(() => values.saved.map(({ name }) => ({ value: name, label: name })));

function addTopic(): void {
  mqtt.value.topics.push({ field: fields.value[0]?.value ?? '', topic: '', key: '' });
}
</script>

<template>
  <UiField :label="t`Broker`" :hint="t`The path is the prefix of the topics. For TLS, start with mqtts://.`">
    <UiTextField v-model="mqtt.url" :label="t`Broker`" :placeholder="EXAMPLE_URL" />
  </UiField>
  <UiField :label="t`User name`"><UiTextField v-model="mqtt.username" :label="t`User name`" /></UiField>
  <UiField :label="t`Password`">
    <UiTextField
      v-model="sources.secrets.password"
      :label="t`Password`"
      type="password"
      :placeholder="t`Not kept when the window closes`"
    />
  </UiField>
  <template v-if="usesTls(mqtt.url)">
    <PemButton v-model="mqtt.ca" :label="t`Authority`" />
    <PemButton v-model="mqtt.certificate" :label="t`Certificate`" />
    <PemButton v-model="sources.secrets.key" :label="t`Private key`" is-key />
  </template>
  <div v-for="(row, at) in mqtt.topics" :key="at" class="topic">
    <UiTextField v-model="row.topic" :label="t`Topic`" :placeholder="t`Topic`" />
    <UiTextField v-model="row.key" :label="t`JSON key`" :placeholder="t`JSON key`" />
    <UiSelect v-model="row.field" :label="t`Field`" :options="fields" />
    <UiIconButton :icon="X" :label="t`Remove`" @click="mqtt.topics.splice(at, 1)" />
  </div>
  <div>
    <UiButton :icon="Plus" :disabled="fields.length === 0" @click="addTopic">{{
      t`Map a topic to a field`
    }}</UiButton>
  </div>
</template>

<style scoped>
.topic {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr) minmax(0, 2fr) auto;
  align-items: center;
  gap: var(--space-1);
}
</style>
