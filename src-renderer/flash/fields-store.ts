import type { FieldSources } from '@vfd-studio/api';
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { useJobStore } from './job-store.ts';

export interface FieldRow {
  readonly name: string;
  source: 'fixed' | 'counter' | 'table';
  /** The fixed value, or the counter's first. */
  text: string;
}

export function rowsOf(names: readonly string[], { fixed, counters, table }: FieldSources): FieldRow[] {
  return names.map((name) => {
    if (fixed && Object.hasOwn(fixed, name)) return { name, source: 'fixed', text: fixed[name] ?? '' };
    if (counters && Object.hasOwn(counters, name)) {
      return { name, source: 'counter', text: counters[name] ?? '' };
    }
    return { name, source: table ? 'table' : 'fixed', text: '' };
  });
}

export function sourcesOf(rows: readonly FieldRow[], table: FieldSources['table']): FieldSources {
  const valuesFrom = (wanted: FieldRow['source']): Record<string, string> =>
    Object.fromEntries(rows.filter(({ source }) => source === wanted).map(({ name, text }) => [name, text]));
  return { fixed: valuesFrom('fixed'), counters: valuesFrom('counter'), ...(table && { table }) };
}

/** The sources of the units' fields that the host last accepted. */
export const useUnitFieldsStore = defineStore('unit-fields', () => {
  const jobs = useJobStore();
  const sources = shallowRef<FieldSources>({});

  async function use(wanted: FieldSources): Promise<void> {
    await studio.setFieldSources(wanted);
    sources.value = wanted;
  }

  watch(
    () => jobs.generation,
    () => (sources.value = {}),
  );
  return { sources, use };
});
