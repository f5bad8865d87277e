import {
  NEW_LIVE_SETTINGS,
  SOURCE_KINDS,
  type LiveSettings,
  type SourceKind,
  type SourceStatuses,
  type ValueBatch,
} from '@vfd-studio/api';
import { msg, VfdError } from '@vfd-studio/protocol';
import { watchThrottled } from '@vueuse/core';
import { RadioTower } from 'lucide-vue-next';
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { useActionGroup } from '../actions/index.ts';
import { studio, windowId } from '../host/studio.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';
import { useValuesStore } from '../stores/values.ts';
import { explain, showError, type Failure } from '../ui/notices.ts';
import { sourceSettings, type Secrets } from './source-settings.ts';

/** How often at most an edited project goes to the host. */
const FOLLOW_MS = 200;

export const SOURCE_NAMES = { http: 'HTTP', mqtt: 'MQTT', system: msg`This computer` };

/** The sources of live values, their settings and the care of the glass. Only the user switches a source on. */
export const useSourcesStore = defineStore('sources', () => {
  const [work, doc, values] = [useProjectStore(), useDocumentStore(), useValuesStore()];
  const isOpen = ref(false);
  const settings = ref<LiveSettings>(structuredClone(NEW_LIVE_SETTINGS));
  /** These last as long as the window. */
  const secrets = reactive<Secrets>({ token: '', password: '' });
  /** The switches that are on, with those whose source is still opening. */
  const wanted = reactive(new Set<SourceKind>());
  const statuses = shallowRef<SourceStatuses>({});
  /** Why a source did not open. */
  const failures = reactive(new Map<SourceKind, Failure>());
  const active = computed(() => SOURCE_KINDS.filter((kind) => wanted.has(kind) && statuses.value[kind]));

  async function turn(kind: SourceKind, on: boolean): Promise<void> {
    failures.delete(kind);
    if (!on) {
      wanted.delete(kind);
      return studio.stopSources([kind]);
    }
    wanted.add(kind);
    try {
      await studio.startSources(windowId, sourceSettings([kind], settings.value, secrets), work.project);
    } catch (error) {
      if (wanted.delete(kind)) failures.set(kind, explain(error));
    }
  }

  async function stopAll(): Promise<void> {
    wanted.clear();
    failures.clear();
    await studio.stopSources(SOURCE_KINDS);
  }

  function take(batch: ValueBatch): void {
    for (const [name, given] of wanted.size > 0 ? batch : []) {
      try {
        for (const value of given) values.set({ [name]: value });
      } catch (error) {
        // The field was edited while the value was on its way.
        if (!(error instanceof VfdError)) throw error;
      }
    }
  }

  async function restore(): Promise<void> {
    // A reloaded page must not leave sources on that it does not show.
    await stopAll();
    settings.value = await studio.readLiveSettings();
    watch(settings, (changed) => studio.keepLiveSettings(changed).catch(showError), { deep: true });
  }

  studio.on('valuesArrived', take);
  studio.on('sourcesChanged', (latest) => {
    for (const kind of active.value) if (!latest[kind]) wanted.delete(kind);
    statuses.value = latest;
  });
  watchThrottled(
    () => wanted.size > 0 && !work.gesturing && work.project,
    (project) => project && studio.followProject(project).catch(showError),
    { throttle: FOLLOW_MS },
  );
  // Only with a source, or a stored setting would blank the glass of someone who is drawing.
  watch(
    () => JSON.stringify(active.value.length > 0 ? settings.value.care : {}),
    (care) => (values.care = care === '{}' ? undefined : (JSON.parse(care) as LiveSettings['care'])),
  );
  watch(
    () => doc.generation,
    () => stopAll().catch(showError),
    { flush: 'sync' },
  );
  restore().catch(showError);

  return { isOpen, settings, secrets, wanted, statuses, failures, active, turn };
});

export function useSourcesActions(): void {
  const [doc, sources] = [useDocumentStore(), useSourcesStore()];
  useActionGroup('Device', 'sources', [
    {
      id: 'device.sources',
      label: msg`Sources…`,
      icon: RadioTower,
      enabled: () => doc.isOpen,
      run: () => (sources.isOpen = true),
    },
  ]);
}
