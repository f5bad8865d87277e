<script setup lang="ts">
import { fieldRefusal, usedFields } from '@vfd-studio/design/compile';
import type { Project } from '@vfd-studio/design/model';
import { computed, ref } from 'vue';
import { t } from '../language/index.ts';
import { fieldsPrompt } from '../stores/fields-prompt.ts';
import { UiButton, UiDialog, UiFailure, UiField, UiTextField } from '../ui/index.ts';

const { project } = defineProps<{ project: Project }>();
const entries = ref(usedFields(project).map(({ name, sample }) => ({ name, value: sample ?? '' })));
const values = computed(() => Object.fromEntries(entries.value.map(({ name, value }) => [name, value])));
const refusal = computed(() =>
  usedFields(project)
    .map((field) => fieldRefusal(project, field, values.value))
    .find((refused) => refused !== undefined),
);

function send(): void {
  if (!refusal.value) fieldsPrompt.answer(values.value);
}

/** Typing, or a barcode scanner, replaces the sample. */
function selectAll({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement) target.select();
}
</script>

<template>
  <UiDialog
    open
    :title="t`Fill in the fields`"
    :description="t`These values go to the display. The project keeps its samples.`"
    @update:open="fieldsPrompt.answer()"
  >
    <UiField v-for="entry in entries" :key="entry.name" :label="entry.name" stacked>
      <UiTextField
        v-model="entry.value"
        :label="entry.name"
        @focus="selectAll"
        @keydown.enter.prevent="$event.isComposing || send()"
      />
    </UiField>
    <UiFailure v-if="refusal" :message="refusal.message" :remedy="refusal.remedy" />
    <template #footer>
      <UiButton @click="fieldsPrompt.answer()">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="refusal !== undefined" @click="send">{{ t`Send` }}</UiButton>
    </template>
  </UiDialog>
</template>
