import type { UnitTableFile } from '@vfd-studio/api';
import type { Project } from '@vfd-studio/design/model';
import {
  createJob,
  isJobFile,
  JOB_EXTENSION,
  parseJob,
  serializeJob,
  type Job,
} from '@vfd-studio/design/output';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { pickFiles, readBytes } from '../host/page-files.ts';
import { studio } from '../host/studio.ts';
import { explain, showError, type Failure } from '../ui/notices.ts';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';
import { useFlashViewStore } from './view.ts';

/** When a file was read, and whether that was before this start of the application. */
export interface Reading {
  readonly name: string;
  readonly at: string;
  readonly isCopy: boolean;
}

export const TABLE_EXTENSIONS = ['.csv', '.tsv', '.txt', '.xlsx'];

export const readNow = (name: string): Reading => ({ name, at: new Date().toISOString(), isCopy: false });

/** Opens the job that the units are flashed with. */
export const useJobStore = defineStore('job', () => {
  const [view, station] = [useFlashViewStore(), useStationStore()];
  const opened = shallowRef<Job>();
  const reading = shallowRef<Reading>();
  /** While this is set nothing starts, or the job before would be flashed in the belief that it is the new one. */
  const refusal = shallowRef<Failure>();
  /** A table that was dropped on the view, until the Fields dialog takes it. */
  const droppedTable = shallowRef<UnitTableFile>();
  /** Counts the jobs opened. */
  const generation = ref(0);
  /** Settles when the last job is back. A job that is opened before the view is shown takes its place. */
  let returning: Promise<void> | undefined;

  function take(job: Job, from: Reading): void {
    opened.value = job;
    reading.value = from;
    refusal.value = undefined;
    generation.value++;
  }

  async function bringBack(): Promise<void> {
    await station.reading;
    try {
      const kept = await studio.readKeptFile('job');
      if (!kept) return;
      const job = parseJob(kept.bytes, kept.name);
      // After a reload the host still has its job, and units that opening it again would forget.
      const held =
        (await studio.productionState()).job ?? (await studio.openProductionJob(kept.name, kept.bytes));
      if (held.checksum === job.checksum) take(job, { name: kept.name, at: kept.keptAt, isCopy: true });
    } catch (error) {
      refusal.value = explain(error);
    }
  }

  async function open(name: string, bytes: Uint8Array): Promise<void> {
    returning ??= station.reading;
    await view.enter();
    await returning;
    try {
      await studio.openProductionJob(name, bytes);
      take(parseJob(bytes, name), readNow(name));
      await studio.keepFile('job', name, bytes).catch(showError);
    } catch (error) {
      refusal.value = explain(error);
      await studio.setAutoFlash(null);
    }
  }

  /** A dropped file is a table if it is named as one and the job has fields to fill. Any other is judged as a job. */
  async function receive(name: string, bytes: Uint8Array): Promise<void> {
    const isTable =
      !isJobFile(bytes, name) && TABLE_EXTENSIONS.some((end) => name.toLowerCase().endsWith(end));
    if (isTable && useProductionStore().job?.fieldNames.length) droppedTable.value = { name, bytes };
    else await open(name, bytes);
  }

  async function choose(): Promise<void> {
    const [file] = await pickFiles(JOB_EXTENSION, false);
    if (file) await open(file.name, await readBytes(file));
  }

  /** Seals the project as it is now. One that does not compile throws, and the editor stays in sight. */
  async function openProject(project: Project): Promise<void> {
    await open(project.name + JOB_EXTENSION, new TextEncoder().encode(serializeJob(createJob(project))));
  }

  watch(
    () => view.isOpen,
    () => void (returning ??= bringBack()),
  );

  return { opened, reading, refusal, generation, droppedTable, open, receive, choose, openProject };
});
