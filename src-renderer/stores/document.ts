import type { FileRef, OpenedJob, OpenedProject } from '@vfd-studio/api';
import { createProject, type Project } from '@vfd-studio/design';
import { modules } from '@vfd-studio/protocol';
import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { withoutExtension } from '../files/names.ts';
import { studio } from '../host/studio.ts';
import { useHostStore } from './host.ts';
import { useProjectStore } from './project.ts';
import { createPrompt, question } from './prompt.ts';

/** The in-page Save as dialog: given a suggested name, it saves and answers true. */
export const savePrompt = createPrompt<string, true>();

/** The New project dialog: given a module's id to suggest, it answers the chosen one. */
export const modulePrompt = createPrompt<string, string>();

/** Which project is open and which file holds it. Nothing here replaces unsaved work without asking. */
export const useDocumentStore = defineStore('document', () => {
  const host = useHostStore();
  const work = useProjectStore();
  /** False on the start page. */
  const isOpen = ref(false);
  const file = shallowRef<FileRef>();
  const lastModule = useLocalStorage('vfd-studio.module.v1', work.spec.id);
  /** The last job that the system or the Open dialog brought, for the Flash view to take. */
  const openedJob = shallowRef<OpenedJob>();
  const browsing = ref(false);
  const title = computed(() => (file.value ? withoutExtension(file.value.name) : work.project.name));
  /** Counts the projects shown, so that a save that ends late cannot claim the next one. */
  const generation = ref(0);

  async function write(send: (project: Project) => Promise<FileRef | null>): Promise<boolean> {
    const [project, started] = [work.project, generation.value];
    const written = await send(project);
    if (written && started === generation.value) {
      file.value = written;
      work.markSaved(project);
    }
    return written !== null;
  }

  function saveUnder(name: string, replace: boolean): Promise<boolean> {
    return write((project) => studio.saveProjectAs(name, project, replace));
  }

  async function saveAs(): Promise<boolean> {
    return host.native ? saveUnder(title.value, false) : ((await savePrompt.ask(title.value)) ?? false);
  }

  function save(): Promise<boolean> {
    const handle = file.value?.handle;
    return handle === undefined ? saveAs() : write((project) => studio.saveProject(handle, project));
  }

  async function mayDiscard(): Promise<boolean> {
    if (!work.dirty) return true;
    const answer = await question.ask({
      title: `Save the changes to “${title.value}”?`,
      text: 'They will be lost if you don’t.',
      yes: 'Save',
      no: 'Don’t save',
    });
    return answer === 'yes' ? save() : answer === 'no';
  }

  function load(project: Project, from?: FileRef): void {
    generation.value++;
    work.load(project);
    file.value = from;
  }

  /** Whether the user let `project` take the place of the open one. */
  async function show(project: Project, from?: FileRef): Promise<boolean> {
    browsing.value = false;
    const wasDirty = work.dirty;
    if (!(await mayDiscard())) return false;
    // The answer may have been to save into the very file that is being opened.
    const stale = from && wasDirty && !work.dirty && file.value?.handle === from.handle;
    if (!stale) load(project, from);
    isOpen.value = true;
    return true;
  }

  async function showOpened(opened: OpenedProject | OpenedJob | null): Promise<void> {
    if (!opened) return;
    if ('project' in opened) await show(opened.project, opened.file);
    else openedJob.value = opened;
  }

  /** Whether the user went through with it. */
  async function create(name?: string): Promise<boolean> {
    const known = modules.some(({ spec }) => spec.id === lastModule.value);
    const moduleId = await modulePrompt.ask(known ? lastModule.value : work.spec.id);
    if (moduleId === undefined) return false;
    lastModule.value = moduleId;
    return show(createProject(moduleId, name));
  }

  async function open(chosen: FileRef): Promise<void> {
    await showOpened(await studio.openProject(chosen.handle));
  }

  async function choose(): Promise<void> {
    if (host.native) await showOpened(await studio.chooseProject());
    else browsing.value = true;
  }

  async function openLaunchProject(): Promise<void> {
    await showOpened(await studio.takeLaunchProject());
  }

  async function close(): Promise<void> {
    if (!(await mayDiscard())) return;
    isOpen.value = false;
    load(createProject(work.spec.id));
  }

  return {
    isOpen,
    file,
    openedJob,
    browsing,
    title,
    generation,
    show,
    create,
    open,
    choose,
    openLaunchProject,
    close,
    save,
    saveAs,
    saveUnder,
  };
});
