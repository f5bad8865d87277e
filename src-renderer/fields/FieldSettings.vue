<script setup lang="ts">
import { isUniqueByName, textLimits } from '@vfd-studio/design/compile';
import { removeField, renameField, updateField, type FieldChange } from '@vfd-studio/design/edit';
import {
  MAX_DECIMALS,
  MAX_FIELD_CHARACTERS,
  MAX_FIELD_LENGTH,
  typeOf,
  type Field,
} from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { Trash2 } from 'lucide-vue-next';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { useValuesStore } from '../stores/values.ts';
import { UiButton, UiField, UiNumberField, UiSelect, UiSwitch, UiTextField } from '../ui/index.ts';
import { FIELD_TYPES, TYPE_LABELS } from './wording.ts';

/** What the project keeps of a field, apart from its sample. */
const { field } = defineProps<{ field: Field }>();
const emit = defineEmits<{ renamed: [name: string] }>();
const [work, values] = [useProjectStore(), useValuesStore()];

const FIRST_STALE_MS = 60_000;
const types = FIELD_TYPES.map((value) => ({ value, label: TYPE_LABELS[value].name }));
const paddings = [
  { value: 'space', label: msg`Spaces` },
  { value: 'zero', label: msg`Zeros` },
] as const;

/** A run of typing in one box is one undo step. */
function change(to: FieldChange, isTyped = false): void {
  const mergeKey = isTyped ? `field ${field.name} ${Object.keys(to).join()}` : undefined;
  work.edit(msg`Change field`, (draft) => updateField(draft, field.name, to), mergeKey);
}

function rename({ target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return;
  const name = target.value.trim();
  target.value = field.name;
  work.edit(msg`Rename field`, (draft) => renameField(draft, field.name, name));
  emit('renamed', name);
}

function remove(): void {
  work.edit(msg`Remove field`, (draft) => removeField(draft, field.name));
}
</script>

<template>
  <UiField :label="t`Name`">
    <input class="ui-input" :value="field.name" :aria-label="t`Name`" spellcheck="false" @change="rename" />
  </UiField>
  <UiField :label="t`Type`">
    <UiSelect
      :model-value="typeOf(field)"
      :label="t`Type`"
      :options="types"
      @update:model-value="change({ type: $event })"
    />
  </UiField>
  <template v-if="'min' in field">
    <UiField :label="t`Range`">
      <UiNumberField
        :model-value="field.min"
        :label="t`Lowest value`"
        :step="1 / 10 ** field.decimals"
        @update:model-value="change({ min: $event })"
      />
      <UiNumberField
        :model-value="field.max"
        :label="t`Highest value`"
        :step="1 / 10 ** field.decimals"
        @update:model-value="change({ max: $event })"
      />
    </UiField>
    <UiField :label="t`Decimals`">
      <UiNumberField
        :model-value="field.decimals"
        :label="t`Decimals`"
        :min="0"
        :max="MAX_DECIMALS"
        @update:model-value="change({ decimals: $event })"
      />
    </UiField>
  </template>
  <template v-if="field.type === 'number'">
    <UiField :label="t`Suffix`">
      <UiTextField
        :model-value="field.unit"
        :label="t`Suffix`"
        :placeholder="t`A unit, such as %`"
        maxlength="32"
        @update:model-value="change({ unit: $event }, true)"
      />
    </UiField>
    <UiField :label="t`Pad to`">
      <UiNumberField
        :model-value="field.width"
        :label="t`Least number of characters`"
        :min="0"
        :max="20"
        @update:model-value="change({ width: $event })"
      />
      <UiSelect
        :model-value="field.padding"
        :label="t`Pad with`"
        :options="paddings"
        :disabled="field.width === 0"
        @update:model-value="change({ padding: $event })"
      />
    </UiField>
  </template>
  <UiField v-if="field.type === 'switch'" :label="t`Words`">
    <UiTextField
      :model-value="field.on"
      :label="t`Word for on`"
      maxlength="32"
      @update:model-value="change({ on: $event }, true)"
    />
    <UiTextField
      :model-value="field.off"
      :label="t`Word for off`"
      maxlength="32"
      @update:model-value="change({ off: $event }, true)"
    />
  </UiField>
  <details v-if="field.type === undefined || field.type === 'text'">
    <summary class="muted">{{ t`In a firmware library` }}</summary>
    <UiSwitch
      :model-value="field.maxLength === undefined"
      :label="t`As long as its texts can show`"
      show-label
      @update:model-value="
        change({ maxLength: $event ? undefined : textLimits(work.project, field).maxLength })
      "
    />
    <UiField :label="t`Length`">
      <UiNumberField
        :model-value="textLimits(work.project, field).maxLength"
        :label="t`Most characters`"
        :min="textLimits(work.project, { ...field, maxLength: 1 }).maxLength"
        :max="MAX_FIELD_LENGTH"
        :disabled="field.maxLength === undefined"
        @update:model-value="change({ maxLength: $event })"
      />
    </UiField>
    <UiField :label="t`Characters`">
      <UiTextField
        :model-value="field.characters ?? ''"
        :label="t`Characters that a value may hold`"
        :placeholder="t`Printable ASCII`"
        :maxlength="MAX_FIELD_CHARACTERS"
        @update:model-value="change({ characters: $event || undefined }, true)"
      />
    </UiField>
  </details>
  <details>
    <summary class="muted">{{ t`Staleness and flashing` }}</summary>
    <UiSwitch
      :model-value="field.staleMs !== undefined"
      :label="t`Goes stale if not renewed`"
      show-label
      @update:model-value="change({ staleMs: $event ? FIRST_STALE_MS : undefined })"
    />
    <UiField v-if="field.staleMs !== undefined" :label="t`Time limit`">
      <UiNumberField
        :model-value="field.staleMs / 1000"
        :label="t`Stale after`"
        unit="s"
        :min="1"
        @update:model-value="change({ staleMs: $event * 1000 })"
      />
    </UiField>
    <UiSwitch
      :model-value="values.staleName === field.name"
      :label="t`Try it as stale`"
      show-label
      @update:model-value="values.staleName = $event ? field.name : undefined"
    />
    <UiSwitch
      :model-value="field.unique ?? isUniqueByName(field.name)"
      :label="t`Unique: no two units get the same value`"
      show-label
      @update:model-value="change({ unique: $event })"
    />
    <UiSwitch
      :model-value="field.optional ?? false"
      :label="t`Optional: the sample may be sent`"
      show-label
      @update:model-value="change({ optional: $event })"
    />
  </details>
  <UiButton :icon="Trash2" @click="remove">{{ t`Remove field` }}</UiButton>
</template>

<style scoped>
summary {
  padding-block: var(--space-1);
  cursor: default;
}
details > .ui-field + .ui-field {
  margin-top: var(--space-2);
}
.ui-switch {
  display: flex;
}
</style>
