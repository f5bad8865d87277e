<script setup lang="ts">
import { t } from '../../language/index.ts';
import { UiButton, UiDialog } from '../../ui/index.ts';
import ArrayFields from './ArrayFields.vue';
import ArrayReadings from './ArrayReadings.vue';
import CropView from './CropView.vue';
import FittingFields from './FittingFields.vue';
import ImportResult from './ImportResult.vue';
import { importPrompt, useImportSession } from './prompt.ts';
import ShadingFields from './ShadingFields.vue';

const session = useImportSession();
</script>

<template>
  <UiDialog :open="true" wide :title="t`Import ${session.name}`" @update:open="importPrompt.answer()">
    <ImportResult />
    <ArrayReadings />
    <div class="choices">
      <div v-if="session.array" class="column">
        <textarea
          v-if="session.array.editable"
          v-model="session.array.text"
          class="ui-input"
          :aria-label="t`C source`"
          :placeholder="t`Paste an array, such as { 0x18, 0x3c, 0x7e }`"
          spellcheck="false"
          wrap="off"
        />
        <p v-else class="muted">{{ t`The source is too long to edit here.` }}</p>
      </div>
      <div v-else class="column"><CropView /></div>
      <div class="column">
        <ArrayFields v-if="session.array" />
        <ShadingFields
          v-else
          :shading="session.shading"
          :levels="session.spec.levels"
          @change="Object.assign(session.shading, $event)"
        />
      </div>
      <FittingFields class="both" />
    </div>
    <template #footer>
      <UiButton @click="importPrompt.answer()">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="!session.dots" @click="importPrompt.answer(true)">{{
        t`Import`
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.choices,
.both {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2) var(--space-5);
}
.both {
  grid-column: 1 / -1;
  padding-top: var(--space-2);
  border-top: 1px solid var(--color-border);
}
.column {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
}
textarea {
  flex: 1;
  height: auto;
  padding: var(--space-2);
  font: var(--text-small) / 1.5 var(--font-mono);
  resize: none;
}
</style>
