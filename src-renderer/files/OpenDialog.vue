<script setup lang="ts">
import { PROJECT_EXTENSION } from '@vfd-studio/design/model';
import { JOB_EXTENSION } from '@vfd-studio/design/output';
import { useAsyncState } from '@vueuse/core';
import { FolderOpen } from 'lucide-vue-next';
import { pickFiles } from '../host/page-files.ts';
import { useHostStore } from '../host/store.ts';
import { studio } from '../host/studio.ts';
import { t } from '../language/index.ts';
import { useDocumentStore } from '../stores/document.ts';
import { UiButton, UiDialog, UiEmptyState } from '../ui/index.ts';
import { showError } from '../ui/notices.ts';
import FileList from './FileList.vue';
import { importFiles } from './import.ts';

const doc = useDocumentStore();
const host = useHostStore();
const { state: files, isLoading } = useAsyncState(studio.listProjectsFolder(), [], { onError: showError });

async function browse(): Promise<void> {
  const picked = await pickFiles(`${PROJECT_EXTENSION},${JOB_EXTENSION}`, false);
  if (picked.length > 0) doc.browsing = false;
  await importFiles(picked);
}
</script>

<template>
  <UiDialog
    v-model:open="doc.browsing"
    :title="t`Open a project`"
    :description="t`In ${host.info?.projectsFolder ?? ''}`"
  >
    <FileList v-if="files.length > 0" :label="t`Projects`" :files="files" @choose="doc.open" />
    <UiEmptyState
      v-else-if="!isLoading"
      :icon="FolderOpen"
      :title="t`No projects in this folder yet`"
      :text="t`Browse for one that is kept elsewhere.`"
    />
    <template #footer>
      <UiButton @click="browse">{{ t`Browse…` }}</UiButton>
      <UiButton @click="doc.browsing = false">{{ t`Cancel` }}</UiButton>
    </template>
  </UiDialog>
</template>
