import type { FieldSources, FieldSupply } from '@vfd-studio/api';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { explain, showError, type Failure } from '../ui/notices.ts';
import { readNow, useJobStore, type Reading } from './job-store.ts';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';

export interface FieldRow {
  readonly name: string;
  source: 'fixed' | 'counter' | 'scanner' | 'table';
  /** The fixed value, or the counter's first. */
  text: string;
  /** Absent until the user has said. */
  unique?: boolean;
}

const own = <T>(record: Readonly<Record<string, T>> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

export function rowsOf(names: readonly string[], sources: FieldSources): FieldRow[] {
  return names.map((name) => {
    const [fixed, first] = [own(sources.fixed, name), own(sources.counters, name)];
    const row = { name, text: fixed ?? first ?? '', unique: own(sources.unique, name) };
    if (first !== undefined) return { ...row, source: 'counter' };
    if (sources.scanned?.includes(name)) return { ...row, source: 'scanner' };
    return { ...row, source: fixed === undefined && sources.table ? 'table' : 'fixed' };
  });
}

export function sourcesOf(rows: readonly FieldRow[], table: FieldSources['table']): FieldSources {
  const from = (wanted: FieldRow['source']): FieldRow[] => rows.filter(({ source }) => source === wanted);
  const valuesFrom = (wanted: FieldRow['source']): Record<string, string> =>
    Object.fromEntries(from(wanted).map(({ name, text }) => [name, text]));
  return {
    fixed: valuesFrom('fixed'),
    counters: valuesFrom('counter'),
    scanned: from('scanner').map(({ name }) => name),
    unique: Object.fromEntries(
      rows.flatMap(({ name, unique }) => (unique === undefined ? [] : [[name, unique]])),
    ),
    ...(table && { table }),
  };
}

/** The sources of the units' fields. They return whenever a job of the same name is opened. */
export const useUnitFieldsStore = defineStore('unit-fields', () => {
  const [jobs, production, station] = [useJobStore(), useProductionStore(), useStationStore()];
  const sources = shallowRef<FieldSources>({});
  const tableReading = shallowRef<Reading>();
  /** Why the stored sources are not in use. They stay in `sources`, to be mended. */
  const refusal = shallowRef<Failure>();
  const scannedNames = computed(() => (refusal.value ? [] : (sources.value.scanned ?? [])));

  async function use(wanted: FieldSources): Promise<FieldSupply> {
    const supply = await studio.setFieldSources(wanted);
    const { table, ...rest } = wanted;
    if (table?.bytes !== sources.value.table?.bytes) {
      tableReading.value = table && readNow(table.name);
      if (table) await studio.keepFile('table', table.name, table.bytes).catch(showError);
    }
    sources.value = wanted;
    refusal.value = undefined;
    station.fields = production.job && {
      job: production.job.name,
      sources: rest,
      table: table && { name: table.name, trailingRows: table.trailingRows },
    };
    return supply;
  }

  async function bringBack(generation: number): Promise<void> {
    const stored = station.fields;
    sources.value = {};
    tableReading.value = refusal.value = undefined;
    if (!stored || stored.job !== production.job?.name || production.job.fieldNames.length === 0) return;
    sources.value = stored.sources;
    try {
      const kept = stored.table && (await studio.readKeptFile('table'));
      if (generation !== jobs.generation) return;
      if (kept) {
        sources.value = { ...stored.sources, table: { ...stored.table, name: kept.name, bytes: kept.bytes } };
        tableReading.value = { name: kept.name, at: kept.keptAt, isCopy: true };
      }
      await studio.setFieldSources(sources.value);
    } catch (error) {
      if (generation === jobs.generation) refusal.value = explain(error);
    }
  }

  watch(
    () => jobs.generation,
    (generation) => generation > 0 && bringBack(generation),
    { immediate: true },
  );
  return { sources, tableReading, refusal, scannedNames, use };
});
