<script setup lang="ts">
import { useAsyncState } from '@vueuse/core';
import { computed, ref, shallowRef } from 'vue';
import { ActionButton } from '../actions/index.ts';
import { projectFileName } from '../host/file-names.ts';
import { useHostStore } from '../host/store.ts';
import { studio } from '../host/studio.ts';
import { t } from '../language/index.ts';
import { savePrompt, useDocumentStore } from '../stores/document.ts';
import { UiButton, UiDialog, UiFailure, UiField, UiTextField } from '../ui/index.ts';
import { explain, showError, type Failure } from '../ui/notices.ts';

const { suggestion } = defineProps<{ suggestion: string }>();
const doc = useDocumentStore();
const host = useHostStore();
const name = ref(suggestion);
const failure = shallowRef<Failure>();
const { state: files } = useAsyncState(studio.listProjectsFolder(), [], { onError: showError });
const taken = computed(() => files.value.find((file) => file.name === projectFileName(name.value.trim())));

async function save(replace: boolean): Promise<void> {
  try {
    await doc.saveUnder(name.value.trim(), replace);
    savePrompt.answer(true);
  } catch (error) {
    failure.value = explain(error);
  }
}
</script>

<template>
  <UiDialog
    open
    :title="t`Save as`"
    :description="t`In ${host.info?.projectsFolder ?? ''}`"
    @update:open="savePrompt.answer()"
  >
    <UiField :label="t`Name`">
      <UiTextField
        v-model="name"
        :label="t`Name`"
        @input="failure = undefined"
        @keydown.enter.prevent="$event.isComposing || taken || save(false)"
      />
    </UiField>
    <UiFailure v-if="failure" v-bind="failure" />
    <UiFailure
      v-else-if="taken"
      :message="t`${taken.name} is already in this folder.`"
      :remedy="t`Choose another name, or replace it.`"
    />
    <template #footer>
      <span class="aside"><ActionButton id="file.download" variant="ghost" /></span>
      <UiButton @click="savePrompt.answer()">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="!name.trim()" @click="save(taken !== undefined)">
        {{ taken ? t`Replace` : t`Save` }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.aside {
  flex: 1;
}
</style>
