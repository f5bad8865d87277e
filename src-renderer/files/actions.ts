import { serializeProject } from '@vfd-studio/design/model';
import { msg, VfdError } from '@vfd-studio/protocol';
import { useEventListener, useTitle } from '@vueuse/core';
import { Cpu, FilePlus, FolderOpen, ImagePlus, Repeat, Save } from 'lucide-vue-next';
import { onScopeDispose } from 'vue';
import { useActions } from '../actions/index.ts';
import { projectFileName } from '../host/file-names.ts';
import { download, pickFiles } from '../host/page-files.ts';
import { useHostStore } from '../host/store.ts';
import { studio } from '../host/studio.ts';
import { useModuleChangeStore } from '../modules/store.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';
import { useSendingStore } from '../stores/sending.ts';
import { showError } from '../ui/notices.ts';
import { useAutosave } from './autosave.ts';
import { importArrayText, importFiles, PICTURE_FILES } from './import.ts';
import { makeStandaloneLoop } from './standalone-loop.ts';

export function useFileActions(): void {
  const [doc, work] = [useDocumentStore(), useProjectStore()];
  const saving = { menu: 'File', group: 'save', enabled: () => doc.isOpen } as const;
  useActions([
    {
      id: 'file.new',
      label: msg`New project`,
      menu: 'File',
      group: 'open',
      icon: FilePlus,
      shortcut: 'Mod+N',
      run: doc.create,
    },
    {
      id: 'file.open',
      label: msg`Open…`,
      menu: 'File',
      group: 'open',
      icon: FolderOpen,
      shortcut: 'Mod+O',
      run: doc.choose,
    },
    { ...saving, id: 'file.save', label: msg`Save`, icon: Save, shortcut: 'Mod+S', run: doc.save },
    { ...saving, id: 'file.saveAs', label: msg`Save as…`, shortcut: 'Mod+Shift+S', run: doc.saveAs },
    {
      id: 'file.import',
      label: msg`Import picture…`,
      menu: 'File',
      group: 'import',
      icon: ImagePlus,
      shortcut: 'Mod+Shift+K',
      run: async () => importFiles(await pickFiles(PICTURE_FILES, true)),
    },
    {
      id: 'file.importWithOptions',
      label: msg`Import with options…`,
      menu: 'File',
      group: 'import',
      run: async () => importFiles(await pickFiles(PICTURE_FILES, true), { alwaysAsk: true }),
    },
    {
      id: 'file.importArray',
      label: msg`Import C array…`,
      menu: 'File',
      group: 'import',
      run: () => importArrayText(''),
    },
    {
      id: 'file.standalone',
      label: msg`Make a standalone loop…`,
      menu: 'File',
      group: 'import',
      icon: Repeat,
      enabled: () => !useSendingStore().progress,
      run: async () =>
        makeStandaloneLoop(await pickFiles('image/*,.pbm,.pgm,.ppm,.apng,.ico,.piskel,.ase,.aseprite', true)),
    },
    {
      ...saving,
      id: 'file.module',
      label: msg`Change module…`,
      group: 'module',
      icon: Cpu,
      run: useModuleChangeStore().open,
    },
    { ...saving, id: 'file.close', label: msg`Close project`, group: 'close', run: doc.close },
  ]);
  if (useHostStore().native) return;
  const run = (): void => download(projectFileName(doc.title), serializeProject(work.project));
  useActions([{ ...saving, id: 'file.download', label: msg`Download a copy`, run }]);
}

/** Ties the window to the open project: its title, autosave, and files that the system opens. */
export function useDocumentWindow(): void {
  const [doc, work] = [useDocumentStore(), useProjectStore()];
  useTitle(() => (doc.isOpen ? `${work.dirty ? '• ' : ''}${doc.title} – VFD Studio` : 'VFD Studio'));
  useAutosave();
  useEventListener(window, 'focus', () => void doc.checkDisk().catch(showError));
  studio.settingsWarning().then((warning) => {
    if (warning) showError(new VfdError('input', warning.message, warning.remedy));
  }, showError);
  const openLaunchProject = (): void => void doc.openLaunchProject().catch(showError);
  onScopeDispose(studio.on('launchProjectWaiting', openLaunchProject));
  openLaunchProject();
}
