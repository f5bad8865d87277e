<script setup lang="ts">
import { msg, type Words } from '@vfd-studio/protocol';
import { X } from 'lucide-vue-next';
import { computed, reactive, shallowRef, watch } from 'vue';
import { pickFiles, readBytes } from '../host/page-files.ts';
import { t } from '../language/index.ts';
import {
  UiButton,
  UiDialog,
  UiFailure,
  UiField,
  UiIconButton,
  UiSegmented,
  UiTextField,
} from '../ui/index.ts';
import { explain, type Failure } from '../ui/notices.ts';
import { rowsOf, sourcesOf, useUnitFieldsStore, type FieldRow } from './fields-store.ts';
import { useProductionStore } from './store.ts';

const open = defineModel<boolean>('open', { required: true });
const fields = useUnitFieldsStore();
const rows = reactive(rowsOf(useProductionStore().job?.fieldNames ?? [], fields.sources));
const table = shallowRef(fields.sources.table);
const failure = shallowRef<Failure>();

const options = computed((): { value: FieldRow['source']; label: Words }[] => [
  { value: 'fixed', label: msg`Fixed` },
  { value: 'counter', label: msg`Counter` },
  ...(table.value ? [{ value: 'table', label: 'CSV' } as const] : []),
]);

const complete = computed(() => rows.every(({ source, text }) => source === 'table' || text !== ''));

watch(table, (chosen) => {
  for (const row of rows) {
    if (row.source === 'table' || !row.text) row.source = chosen ? 'table' : 'fixed';
  }
});

async function chooseTable(): Promise<void> {
  const [file] = await pickFiles('.csv,.tsv,.txt', false);
  if (file) table.value = { name: file.name, bytes: await readBytes(file) };
}

async function apply(): Promise<void> {
  if (!complete.value) return;
  try {
    await fields.use(sourcesOf(rows, table.value));
    open.value = false;
  } catch (error) {
    failure.value = explain(error);
  }
}
</script>

<template>
  <UiDialog
    v-model:open="open"
    :title="t`Fields`"
    :description="t`Where does each unit's own text come from?`"
  >
    <UiField
      v-for="row in rows"
      :key="row.name"
      :label="row.name"
      :hint="row.source === 'counter' ? t`The last number counts up, and keeps its leading zeros.` : ''"
      stacked
    >
      <UiSegmented v-model="row.source" :label="t`Source of ${row.name}`" :options />
      <UiTextField
        v-if="row.source === 'fixed' || row.source === 'counter'"
        v-model="row.text"
        class="value"
        :label="row.name"
        :placeholder="row.source === 'counter' ? t`First, such as A-0001` : t`For every unit`"
        @keydown.enter.prevent="apply"
      />
    </UiField>
    <UiField
      :label="t`CSV file`"
      :hint="t`A column for each field, under its name, and a row for each unit.`"
      stacked
    >
      <UiButton @click="chooseTable">{{ t`Choose a CSV file…` }}</UiButton>
      <template v-if="table">
        <span class="truncate">{{ table.name }}</span>
        <UiIconButton :icon="X" :label="t`Use no CSV file`" @click="table = undefined" />
      </template>
    </UiField>
    <UiFailure v-if="failure" v-bind="failure" />
    <template #footer>
      <UiButton @click="open = false">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="!complete" @click="apply">{{ t`Apply` }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.value {
  width: 40%;
}
</style>
