<script setup lang="ts">
import { getExporter } from '@vfd-studio/design/output';
import { refAutoReset } from '@vueuse/core';
import { Check, Copy, Info } from 'lucide-vue-next';
import { computed } from 'vue';
import { counted } from '../ui/quantities.ts';
import { t } from '../language/index.ts';
import { showError } from '../ui/notices.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiButton, UiDialog, UiFailure } from '../ui/index.ts';
import { copyText } from './copy-text.ts';
import ExportFields from './ExportFields.vue';
import ExportPreview from './ExportPreview.vue';
import FormatList from './FormatList.vue';
import { saveFile } from '../host/save-file.ts';
import { useExportStore } from './store.ts';
import { useExportWorker } from './use-export-worker.ts';

const COPIED_MS = 2000;

const work = useProjectStore();
const exporting = useExportStore();
const { outcome, busy } = useExportWorker(() => ({
  project: work.project,
  format: exporting.format,
  values: exporting.values,
}));
const ready = computed(() => (busy.value ? undefined : outcome.value.file));
const pictureType = computed(() => getExporter(outcome.value.format ?? exporting.format).pictureType);
const copied = refAutoReset(false, COPIED_MS);

function copy(): void {
  try {
    copyText(ready.value?.text ?? '');
    copied.value = true;
  } catch (error) {
    showError(error);
  }
}

async function save(): Promise<void> {
  const file = ready.value;
  if (file && (await saveFile(file.fileName, file.bytes).catch(showError))) exporting.isOpen = false;
}
</script>

<template>
  <UiDialog v-model:open="exporting.isOpen" wide help="export.md" :title="t`Export`">
    <div class="export">
      <FormatList v-model="exporting.format" />
      <div class="details">
        <p class="muted">{{ t(exporting.exporter.description) }}</p>
        <ExportFields />
        <div class="result" :aria-busy="busy">
          <ExportPreview v-if="outcome.file" :file="outcome.file" :picture-type="pictureType" />
          <UiFailure v-else-if="outcome.failure" v-bind="outcome.failure" class="failure" />
        </div>
        <ul v-if="outcome.file?.notes.length" class="notes muted" :aria-label="t`Notes`" tabindex="0">
          <li v-for="text in outcome.file.notes" :key="text.text">
            <Info :size="14" aria-hidden="true" />{{ t(text) }}
          </li>
        </ul>
      </div>
    </div>
    <template #footer>
      <p class="summary muted truncate" role="status">
        <template v-if="busy">{{ t`Preparing…` }}</template>
        <template v-else-if="ready"
          >{{ ready.fileName }}, {{ t(counted(ready.bytes.length, 'byte')) }}</template
        >
      </p>
      <UiButton
        v-if="outcome.file?.text !== undefined"
        :icon="copied ? Check : Copy"
        :disabled="!ready"
        @click="copy"
      >
        {{ copied ? t`Copied` : t`Copy` }}
      </UiButton>
      <UiButton @click="exporting.isOpen = false">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="!ready" @click="save">{{ t`Export` }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.export {
  display: grid;
  grid-template: minmax(0, 1fr) / 176px minmax(0, 1fr);
  gap: var(--space-5);
  height: min(616px, 77vh);
}
.details {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
}
.result {
  flex: 1;
  min-height: 0;
  border: 1px solid var(--color-border);
  border-radius: var(--radius);
  background: var(--color-canvas);
}
.result[aria-busy='true'] > * {
  opacity: 0.4;
  transition: opacity 0.1s 0.15s;
}
.failure {
  margin: var(--space-3);
}
.notes {
  max-height: 64px;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}
.notes li {
  display: flex;
  gap: var(--space-2);
}
.notes svg {
  flex: none;
  margin-top: 2px;
}
.summary {
  flex: 1;
  align-self: center;
}
</style>
