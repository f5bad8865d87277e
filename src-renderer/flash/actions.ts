import { msg } from '@vfd-studio/protocol';
import { ArrowLeft, Download, FolderOpen, TimerReset, X, Zap } from 'lucide-vue-next';
import { computed, watch } from 'vue';
import { useActionGroup, useActions, useOnlyActions } from '../actions/index.ts';
import { saveFile } from '../host/save-file.ts';
import { studio } from '../host/studio.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';
import { useSendingStore } from '../stores/sending.ts';
import { showError } from '../ui/notices.ts';
import { question } from '../ui/prompt.ts';
import { useCheckActions } from './check-actions.ts';
import { useCountsStore } from './counts.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import { useJobStore } from './job-store.ts';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';
import { useFlashViewStore } from './view.ts';
import { isOpenCase, outcomeOf } from './wording.ts';

/** The ways into the Flash view. */
export function useFlashEntry(): void {
  const [doc, work, view] = [useDocumentStore(), useProjectStore(), useFlashViewStore()];
  const [jobs, production] = [useJobStore(), useProductionStore()];
  const flash = { menu: 'File', group: 'flash', enabled: () => !useSendingStore().progress } as const;
  useActions([
    {
      ...flash,
      id: 'file.flash',
      label: msg`Flash units…`,
      icon: Zap,
      run: () => (doc.isOpen ? jobs.openProject({ ...work.project, name: doc.title }) : view.enter()),
    },
    { ...flash, id: 'file.openJob', label: msg`Open a job…`, run: jobs.choose },
  ]);
  watch(
    () => doc.openedJob,
    (file) => file && jobs.open(file.name, file.bytes),
  );
  // After a reload the host may still be at work, which must not happen out of sight.
  watch(
    () => production.busy || production.state?.autoFlash,
    (atWork) => atWork && view.enter(),
  );
  useReopening();
}

/** A station that is closed in the Flash view starts there. With a project open it does not: that may need recovering. */
function useReopening(): void {
  const [doc, view] = [useDocumentStore(), useFlashViewStore()];
  const [station, production] = [useStationStore(), useProductionStore()];
  watch(
    () => station.isRead && view.isOpen && !doc.isOpen,
    (isStation) => (station.reopens = isStation),
  );
  station.reading.then(() => (station.reopens && !doc.isOpen ? view.enter() : undefined)).catch(showError);
  // A project that the application was started with may arrive later, and must not open out of sight.
  watch(
    () => doc.isOpen,
    (isOpen) => {
      if (isOpen && !production.busy && !production.state?.autoFlash) view.isOpen = false;
    },
  );
}

/** While the Flash view is shown, these are all that the user can do. */
export function useFlashActions(): void {
  const [doc, view, jobs] = [useDocumentStore(), useFlashViewStore(), useJobStore()];
  const [production, devices] = [useProductionStore(), useProductionDevicesStore()];

  const [station, counts] = [useStationStore(), useCountsStore()];
  const finished = computed(() =>
    production.units.filter(
      (unit) => unit.status === 'done' && !isOpenCase(outcomeOf(unit, station.checkByEye)),
    ),
  );

  async function resetCounts(): Promise<void> {
    const text = msg`Counting starts again from zero. The log keeps every unit.`;
    if ((await question.ask({ title: msg`Reset the counts?`, text, yes: msg`Reset` })) === 'yes')
      counts.reset();
  }

  async function leave(): Promise<void> {
    await studio.setAutoFlash(null);
    view.isOpen = false;
  }

  useOnlyActions(({ id }) => /^(flash|help|focus)\./.test(id) || id === 'view.theme');
  useActionGroup('File', 'open', [
    {
      id: 'flash.open',
      label: msg`Open a job…`,
      icon: FolderOpen,
      shortcut: 'Mod+O',
      enabled: () => !production.busy,
      run: jobs.choose,
    },
  ]);
  useActionGroup('File', 'log', [
    {
      id: 'flash.exportLog',
      label: msg`Export the log as CSV`,
      icon: Download,
      run: async () => saveFile('flash-log.csv', await studio.exportFlashLog()),
    },
  ]);
  useActionGroup('File', 'close', [
    {
      id: 'flash.leave',
      label: () => (doc.isOpen ? msg`Back to the project` : msg`Back to the start page`),
      icon: ArrowLeft,
      enabled: () => !production.busy,
      run: leave,
    },
  ]);
  useActionGroup('Device', 'send', [
    {
      id: 'flash.start',
      label: msg`Flash the ticked devices`,
      icon: Zap,
      shortcut: 'Mod+Enter',
      enabled: () => !jobs.refusal && devices.ready && production.nextFields !== undefined,
      run: () => production.start(devices.targets),
    },
    {
      id: 'flash.cancelAll',
      label: msg`Cancel all`,
      icon: X,
      shortcut: 'Mod+.',
      enabled: () => production.flashing.length > 0,
      run: production.cancelAll,
    },
    {
      id: 'flash.clear',
      label: msg`Clear finished`,
      enabled: () => finished.value.length > 0,
      run: () => studio.clearUnits(finished.value.map(({ id }) => id)),
    },
    {
      id: 'flash.resetCounts',
      label: msg`Reset the counts`,
      icon: TimerReset,
      enabled: () => counts.passed + counts.failed + counts.unsure > 0,
      run: resetCounts,
    },
  ]);
  useCheckActions();
}
