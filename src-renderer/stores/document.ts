import type { FileRef, OpenedJob, OpenedProject } from '@vfd-studio/api';
import { createProject, type Project } from '@vfd-studio/design/model';
import { modules, msg } from '@vfd-studio/protocol';
import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { withoutExtension } from '../host/file-names.ts';
import { useHostStore } from '../host/store.ts';
import { studio, windowId } from '../host/studio.ts';
import { inform } from '../ui/notices.ts';
import { createPrompt, question } from '../ui/prompt.ts';
import { diskQuestions } from './disk-questions.ts';
import { useProjectStore } from './project.ts';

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
  const hasDraft = ref(false);
  /** The last save that was asked for. Until it ends, the file on disk may be ahead of `file`. */
  let saving: Promise<unknown> = Promise.resolve();
  /** What was on disk when the user was last told of it. */
  let toldRevision: string | null | undefined;

  async function write(send: (project: Project) => Promise<FileRef | null>): Promise<boolean> {
    const [project, started] = [work.project, generation.value];
    const written = await send(project);
    if (written && started === generation.value) {
      file.value = written;
      work.markSaved(project);
    }
    if (written?.keptCopy)
      inform(
        msg`Saved in a newer format`,
        msg`The file as it was is kept as "${written.keptCopy}", for older versions of VFD Studio.`,
      );
    return written !== null;
  }

  function saveUnder(name: string, replace: boolean): Promise<boolean> {
    return write((project) => studio.saveProjectAs(name, project, replace));
  }

  async function saveAs(): Promise<boolean> {
    return host.native ? saveUnder(title.value, false) : ((await savePrompt.ask(title.value)) ?? false);
  }

  async function saveInPlace(started: number): Promise<boolean> {
    const known = file.value;
    if (!known) return false;
    const onDisk = await studio.fileRevision(known.handle);
    if (started !== generation.value) return false;
    if (onDisk !== null && onDisk !== known.revision) {
      toldRevision = onDisk;
      const answer = await question.ask(diskQuestions.beforeSaving(known.name));
      if (started !== generation.value || answer === undefined) return false;
      if (answer === 'yes') return saveAs();
    }
    return write((project) => studio.saveProject(known.handle, project));
  }

  function save(): Promise<boolean> {
    if (!file.value) return saveAs();
    const started = generation.value;
    const saved = saving.then(() => saveInPlace(started));
    saving = saved.catch(() => undefined);
    return saved;
  }

  /** Tells the user, once for each change, that the file is no longer the one that was opened or saved. */
  async function checkDisk(): Promise<void> {
    const [known, lastSave] = [file.value, saving];
    if (!known) return;
    await lastSave;
    const onDisk = await studio.fileRevision(known.handle);
    const busy = file.value !== known || saving !== lastSave || question.request.value !== undefined;
    if (busy || onDisk === known.revision || onDisk === toldRevision) return;
    toldRevision = onDisk;
    if (onDisk === null)
      return inform(msg`"${known.name}" is no longer in its folder`, msg`Save to write it again.`);
    const reload = work.dirty
      ? (await question.ask(diskQuestions.withChanges(known.name))) === 'no'
      : (await question.ask(diskQuestions.withoutChanges(known.name))) === 'yes';
    if (!reload) return;
    const opened = await studio.openProject(known.handle);
    if (file.value === known) load(opened.project, opened.file);
  }

  async function mayDiscard(): Promise<boolean> {
    if (!work.dirty) return true;
    const answer = await question.ask({
      title: msg`Save the changes to "${title.value}"?`,
      text: msg`They will be lost if you don't.`,
      yes: msg`Save`,
      no: msg`Don’t save`,
    });
    return answer === 'yes' ? save() : answer === 'no';
  }

  function load(project: Project, from?: FileRef, unsaved = false): void {
    generation.value++;
    toldRevision = undefined;
    work.load(project, unsaved);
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

  async function recover(draftId: string): Promise<void> {
    if (!(await mayDiscard())) return;
    const recovered = await studio.recoverDraft(draftId, windowId);
    load(recovered.project, recovered.file, true);
    hasDraft.value = true;
    isOpen.value = true;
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
    hasDraft,
    recover,
    checkDisk,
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
