<script setup lang="ts">
import { blankForm, commandFromForm, type CommandForm } from '@vfd-studio/design/output';
import { getWire, msg, toHex, VfdError } from '@vfd-studio/protocol';
import { Plus } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import CommandField from '../../inputs/CommandField.vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiButton, UiField, UiSelect, UiTextField } from '../../ui/index.ts';
import { showError } from '../../ui/notices.ts';
import { readCommands } from './wording.ts';

/** The most that a project file holds. */
const LONGEST_HEX = 200_000;
const MOST_LISTED = 6;

const hex = defineModel<string>({ required: true });
const work = useProjectStore();
const name = ref(work.module.commands[0]?.name ?? '');
const form = ref<CommandForm>({});
const info = computed(() => work.module.commands.find((one) => one.name === name.value));
const options = computed(() => work.module.commands.map((one) => ({ value: one.name, label: one.title })));
const lines = computed(() => readCommands(work.module, hex.value).lines);
watch(info, (chosen) => (form.value = chosen ? blankForm(chosen) : {}), { immediate: true, flush: 'sync' });

function append(): void {
  if (!info.value) return;
  try {
    const added = toHex(getWire(work.module).encode(commandFromForm(info.value, form.value)));
    const joined = `${hex.value}\n${added}`.trim();
    if (joined.length > LONGEST_HEX)
      throw new VfdError('input', msg`This cue is full.`, msg`Add another cue.`);
    hex.value = joined;
  } catch (error) {
    showError(error);
  }
}
</script>

<template>
  <UiSelect v-model="name" :label="t`Command`" :options />
  <CommandField
    v-for="field in info?.fields"
    :key="`${name}.${field.name}`"
    v-model="form[field.name]"
    :field
  />
  <UiButton :icon="Plus" @click="append">{{ t`Add to the cue` }}</UiButton>
  <UiField :label="t`Bytes, in hex`" stacked>
    <UiTextField
      v-model="hex"
      class="code"
      :label="t`Bytes, in hex`"
      multiline
      :rows="2"
      :maxlength="LONGEST_HEX"
    />
  </UiField>
  <ul v-if="lines.length > 0" class="muted">
    <li v-for="(line, at) in lines.slice(0, MOST_LISTED)" :key="at" class="truncate">{{ line }}</li>
    <li v-if="lines.length > MOST_LISTED">{{ t`and ${lines.length - MOST_LISTED} more` }}</li>
  </ul>
</template>
