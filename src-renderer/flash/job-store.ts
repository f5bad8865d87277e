import type { Project } from '@vfd-studio/design/model';
import { createJob, JOB_EXTENSION, parseJob, serializeJob, type Job } from '@vfd-studio/design/output';
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { pickFiles, readBytes } from '../host/page-files.ts';
import { studio } from '../host/studio.ts';
import { explain, type Failure } from '../ui/notices.ts';
import { useFlashViewStore } from './view.ts';

/** Opens the job that the units are flashed with. */
export const useJobStore = defineStore('job', () => {
  const view = useFlashViewStore();
  const opened = shallowRef<Job>();
  /** While this is set nothing starts, or the job before would be flashed in the belief that it is the new one. */
  const refusal = shallowRef<Failure>();
  /** Counts the jobs opened. */
  const generation = ref(0);

  async function open(name: string, bytes: Uint8Array): Promise<void> {
    await view.enter();
    try {
      await studio.openProductionJob(name, bytes);
      opened.value = parseJob(bytes, name);
      refusal.value = undefined;
      generation.value++;
    } catch (error) {
      refusal.value = explain(error);
      await studio.setAutoFlash(null);
    }
  }

  async function choose(): Promise<void> {
    const [file] = await pickFiles(JOB_EXTENSION, false);
    if (file) await open(file.name, await readBytes(file));
  }

  /** Seals the project as it is now. One that does not compile throws, and the editor stays in sight. */
  async function openProject(project: Project): Promise<void> {
    await open(project.name + JOB_EXTENSION, new TextEncoder().encode(serializeJob(createJob(project))));
  }

  return { opened, refusal, generation, open, choose, openProject };
});
