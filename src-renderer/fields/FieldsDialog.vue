<script setup lang="ts">
import { fieldRefusal, usedFields } from '@vfd-studio/design/compile';
import { fieldNamed, type Field, type Project, type Value } from '@vfd-studio/design/model';
import { computed, nextTick, ref } from 'vue';
import { t } from '../language/index.ts';
import { fieldsPrompt } from '../stores/fields-prompt.ts';
import { useValuesStore } from '../stores/values.ts';
import { UiButton, UiDialog, UiFailure } from '../ui/index.ts';
import ValueControl from './ValueControl.vue';

const { project } = defineProps<{ project: Project }>();
const used = usedFields(project);
const present = useValuesStore().shown;
const fields = ref(used.map(({ name }) => ({ ...fieldNamed(present, name) })));
const values = ref(Object.fromEntries(fields.value.map(({ name, sample }) => [name, String(sample)])));
const refusal = computed(() =>
  used.map((field) => fieldRefusal(project, field, values.value)).find((refused) => refused !== undefined),
);

/** A value that is refused stays out of its control, and `refusal` says why. */
function set(field: Field, value: Value): void {
  values.value[field.name] = String(value);
  if (typeof value !== 'string' || !refusal.value) Object.assign(field, { sample: value });
}

function send(): void {
  if (!refusal.value) fieldsPrompt.answer(values.value);
}

/** A number field takes what was typed on the same key, a moment later. */
async function onEnter({ target, isComposing }: KeyboardEvent): Promise<void> {
  await nextTick();
  if (target instanceof HTMLInputElement && !isComposing) send();
}
</script>

<template>
  <UiDialog
    open
    :title="t`Fill in the fields`"
    :description="t`These values go to the display. The project keeps its samples.`"
    @update:open="fieldsPrompt.answer()"
  >
    <ValueControl
      v-for="field in fields"
      :key="field.name"
      :field
      @set="set(field, $event)"
      @keydown.enter="onEnter"
    >
      <span class="muted name truncate">{{ field.name }}</span>
    </ValueControl>
    <UiFailure v-if="refusal" :message="refusal.message" :remedy="refusal.remedy" />
    <template #footer>
      <UiButton @click="fieldsPrompt.answer()">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="refusal !== undefined" @click="send">{{ t`Send` }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.name {
  line-height: var(--control-height);
}
</style>
