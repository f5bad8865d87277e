<script setup lang="ts">
import { ref } from 'vue';
import { t } from '../language/index.ts';
import { modulePrompt } from '../stores/document.ts';
import { UiButton, UiDialog } from '../ui/index.ts';
import ModuleCards from './ModuleCards.vue';
import { sampleProject } from './sample.ts';

const { suggestion } = defineProps<{ suggestion: string }>();
const chosen = ref(suggestion);
</script>

<template>
  <UiDialog
    :open="true"
    wide
    :title="t`New project`"
    :description="
      t`Which module is it for? You need no hardware to start, and you can change the module later.`
    "
    @update:open="modulePrompt.answer()"
  >
    <ModuleCards v-model="chosen" :show="sampleProject" @confirm="modulePrompt.answer(chosen)" />
    <template #footer>
      <UiButton @click="modulePrompt.answer()">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" @click="modulePrompt.answer(chosen)">{{ t`Create` }}</UiButton>
    </template>
  </UiDialog>
</template>
