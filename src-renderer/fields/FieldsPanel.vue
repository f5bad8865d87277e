<script setup lang="ts">
import { fieldRefusal, usedFields } from '@vfd-studio/design/compile';
import { updateField } from '@vfd-studio/design/edit';
import { MAX_FIELD_LENGTH } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiField, UiSection, UiSwitch, UiTextField } from '../ui/index.ts';
import { steady } from '../ui/steady.ts';

const work = useProjectStore();
const fields = steady(() => {
  const used = usedFields(work.project);
  const samples = Object.fromEntries(used.map(({ name, sample }) => [name, sample ?? '']));
  return used.map((field) => ({ ...field, hint: fieldRefusal(work.project, field, samples)?.message }));
});

function setSample(name: string, sample: string): void {
  work.edit(msg`Change sample`, (draft) => updateField(draft, name, { sample }), `sample ${name}`);
}

function setUnique(name: string, unique: boolean): void {
  work.edit(msg`Change whether a field is unique`, (draft) => updateField(draft, name, { unique }));
}
</script>

<template>
  <UiSection v-if="fields.length > 0" :title="t`Fields`" class="fields">
    <UiField
      v-for="{ name, sample, unique, hint } in fields"
      :key="name"
      :label="name"
      :hint="t(hint)"
      stacked
    >
      <UiTextField
        :model-value="sample ?? ''"
        :label="t`Sample for ${name}`"
        :maxlength="MAX_FIELD_LENGTH"
        :placeholder="t`Sample to design with`"
        @update:model-value="setSample(name, $event)"
      />
      <UiSwitch
        :model-value="unique"
        :label="t`Unique`"
        :aria-label="t`Unique: no two units get the same ${name}`"
        :title="t`Unique: no two units get the same ${name}`"
        show-label
        @update:model-value="setUnique(name, $event)"
      />
    </UiField>
    <p class="muted note">{{ t`Send asks for the real values. To show a brace itself, type it twice.` }}</p>
  </UiSection>
</template>

<style scoped>
.fields {
  overflow-wrap: anywhere;
}
.note {
  font-size: var(--text-small);
}
</style>
