<script setup lang="ts">
import { isTrailingRowsError, type UnitTableFile } from '@vfd-studio/api';
import { msg, type Words } from '@vfd-studio/protocol';
import { X } from 'lucide-vue-next';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { pickFiles, readBytes } from '../host/page-files.ts';
import { t } from '../language/index.ts';
import {
  UiButton,
  UiDialog,
  UiFailure,
  UiField,
  UiIconButton,
  UiSegmented,
  UiSwitch,
  UiTextField,
} from '../ui/index.ts';
import { explain, type Failure } from '../ui/notices.ts';
import { rowsOf, sourcesOf, useUnitFieldsStore, type FieldRow } from './fields-store.ts';
import { TABLE_EXTENSIONS, useJobStore } from './job-store.ts';
import { useProductionStore } from './store.ts';
import SupplyNotes from './SupplyNotes.vue';

const open = defineModel<boolean>('open', { required: true });
const [fields, production, jobs] = [useUnitFieldsStore(), useProductionStore(), useJobStore()];
const rows = reactive(rowsOf(production.job?.fieldNames ?? [], fields.sources));
const table = shallowRef(fields.sources.table);
const failure = shallowRef<Failure | undefined>(fields.refusal);
const asksAboutLastRows = ref(false);
/** The sources are in use, and the dialog has stayed for what the log says about them. */
const applied = ref(false);

const HINTS: Partial<Record<FieldRow['source'], Words>> = {
  counter: msg`The last number counts up, and keeps its leading zeros.`,
  scanner: msg`A barcode scanner types it and presses Enter, which starts the unit.`,
};
const options = computed((): { value: FieldRow['source']; label: Words }[] => [
  { value: 'fixed', label: msg`Fixed` },
  { value: 'counter', label: msg`Counter` },
  { value: 'scanner', label: msg`Scanner` },
  ...(table.value ? [{ value: 'table', label: msg`Table` } as const] : []),
]);

const isTyped = ({ source }: FieldRow): boolean => source === 'fixed' || source === 'counter';
const isUnique = ({ name, source, unique }: FieldRow): boolean =>
  unique ?? (source === 'counter' || Boolean(production.job?.uniqueNames.includes(name)));
const keepsSample = ({ name, source }: FieldRow): boolean =>
  source === 'fixed' && !production.neededNames.includes(name);
const complete = computed(() => rows.every((row) => !isTyped(row) || row.text !== '' || keepsSample(row)));

watch(table, (chosen) => {
  for (const row of rows) {
    if (row.source === 'table' || (isTyped(row) && !row.text)) row.source = chosen ? 'table' : 'fixed';
  }
});
watch([rows, table], () => {
  failure.value = undefined;
  applied.value = asksAboutLastRows.value = false;
});
watch(
  () => jobs.droppedTable,
  (dropped) => {
    if (dropped) table.value = dropped;
    jobs.droppedTable = undefined;
  },
  { immediate: true, flush: 'post' },
);

async function chooseTable(): Promise<void> {
  const [file] = await pickFiles(TABLE_EXTENSIONS.join(), false);
  if (file) table.value = { name: file.name, bytes: await readBytes(file) };
}

async function apply(trailingRows: UnitTableFile['trailingRows'] = table.value?.trailingRows): Promise<void> {
  if (!complete.value) return;
  try {
    const { clash, notes = [] } = await fields.use({
      ...sourcesOf(
        rows.filter((row) => row.text !== '' || row.unique === true || !keepsSample(row)),
        table.value && { ...table.value, trailingRows },
      ),
      // Leave to use another job's values again was given for the sources as they were.
      otherJobs: fields.sources.otherJobs === 'carry-on' ? 'carry-on' : undefined,
    });
    failure.value = undefined;
    asksAboutLastRows.value = false;
    open.value = applied.value = clash !== undefined || notes.length > 0;
  } catch (error) {
    failure.value = explain(error);
    asksAboutLastRows.value = isTrailingRowsError(error);
  }
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    :title="t`Fields`"
    :description="t`Where does each unit's own text come from?`"
  >
    <UiField v-for="row in rows" :key="row.name" :label="row.name" :hint="t(HINTS[row.source] ?? '')" stacked>
      <div class="source">
        <UiSegmented v-model="row.source" :label="t`Source of ${row.name}`" :options />
        <label class="ui-line" :title="t`No two units get the same value.`">
          <UiSwitch
            :model-value="isUnique(row)"
            :label="t`Unique ${row.name}`"
            @update:model-value="row.unique = $event"
          />{{ t`Unique` }}
        </label>
        <UiTextField
          v-if="isTyped(row)"
          v-model="row.text"
          class="value"
          :label="row.name"
          :placeholder="
            row.source === 'counter'
              ? t`First, such as A-0001`
              : keepsSample(row)
                ? t`As designed`
                : t`For every unit`
          "
          @keydown.enter.prevent="apply()"
        />
      </div>
    </UiField>
    <UiField
      :label="t`Table`"
      :hint="t`A CSV or .xlsx file with a column for each field, under its name, and a row for each unit.`"
      stacked
    >
      <UiButton @click="chooseTable">{{ t`Choose a table…` }}</UiButton>
      <template v-if="table">
        <span class="truncate">{{ table.name }}</span>
        <UiIconButton :icon="X" :label="t`Use no table`" @click="table = undefined" />
      </template>
    </UiField>
    <UiFailure v-if="failure" v-bind="failure" />
    <SupplyNotes v-if="applied" />
    <template #footer>
      <UiButton v-if="applied" @click="open = false">{{ t`Done` }}</UiButton>
      <template v-else>
        <UiButton @click="open = false">{{ t`Cancel` }}</UiButton>
        <UiButton v-if="asksAboutLastRows" @click="apply('flash')">{{ t`Flash these rows` }}</UiButton>
        <UiButton
          variant="primary"
          :disabled="!complete"
          @click="apply(asksAboutLastRows ? 'skip' : undefined)"
          >{{ asksAboutLastRows ? t`Skip these rows` : t`Apply` }}</UiButton
        >
      </template>
    </template>
  </UiDialog>
</template>

<style scoped>
.source {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-1) var(--space-3);
}
.value {
  grid-column: 1;
}
</style>
