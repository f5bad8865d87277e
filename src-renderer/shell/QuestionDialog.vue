<script setup lang="ts">
import { t } from '../language/index.ts';
import { question, type Question } from '../ui/prompt.ts';
import { UiButton, UiDialog } from '../ui/index.ts';

defineProps<{ asked: Question }>();
</script>

<template>
  <UiDialog
    open
    :title="t(asked.title)"
    :description="asked.text && t(asked.text)"
    @update:open="question.answer()"
  >
    <template #footer>
      <UiButton @click="question.answer()">{{ t`Cancel` }}</UiButton>
      <UiButton v-if="asked.no" @click="question.answer('no')">{{ t(asked.no) }}</UiButton>
      <UiButton variant="primary" @click="question.answer('yes')">{{ t(asked.yes) }}</UiButton>
    </template>
  </UiDialog>
</template>
