import {
  portOf,
  type AdapterKind,
  type ProductionState,
  type ProductionUnit,
  type Target,
} from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { getModule, listOf, Message, msg, type Words } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { studio } from '../host/studio.ts';
import { showError } from '../ui/notices.ts';
import { question } from '../ui/prompt.ts';
import { planInWords } from '../ui/quantities.ts';
import { useStationStore } from './station-store.ts';

/** The host's latest state of the job and its units, and the questions asked before flashing starts. */
export const useProductionStore = defineStore('production', () => {
  const state = shallowRef<ProductionState>();
  const job = computed(() => state.value?.job ?? undefined);
  const spec = computed(() => job.value && getModule(job.value.moduleId).spec);
  const units = computed(() => state.value?.units ?? []);
  const flashing = computed(() => units.value.filter(({ status }) => status === 'flashing'));
  const neededNames = computed(
    () => job.value?.fieldNames.filter((name) => !job.value?.optionalNames.includes(name)) ?? [],
  );
  /** Nothing while a field that needs a value has none. */
  const nextFields = computed(() => {
    const next = state.value?.supply.next;
    return next && job.value && neededNames.value.every((name) => Object.hasOwn(next, name))
      ? next
      : undefined;
  });
  /** From the press of the button until the host has the units, so that a double click starts them once. */
  const starting = ref(false);
  const busy = computed(() => starting.value || flashing.value.length > 0);

  /** The job and ports for which erasing was last agreed to. */
  let agreed: string | undefined;

  /** The name that the station knows a device by. */
  function placeOf(target: Target): Words {
    return target.kind === 'virtual' ? msg`Virtual display` : useStationStore().portName(portOf(target));
  }

  async function mayErase(
    target: Target,
    title: Message,
    yes: Message,
    scanned?: FieldValues,
  ): Promise<boolean> {
    const plan = await studio.planUnit(target, scanned);
    if (plan.erases.length === 0) return true;
    const text = msg`Flashing erases ${listOf(plan.erases)}. This cannot be undone. Each unit gets ${planInWords(plan)}.`;
    return (await question.ask({ title, text, yes })) === 'yes';
  }

  /** A practice run asks nothing. Scans ask once for a job and its ports, so that the hands stay on the scanner. */
  async function mayStart(targets: readonly Target[], scanned?: FieldValues): Promise<boolean> {
    const real = targets.filter(({ kind }) => kind !== 'virtual');
    const batch = JSON.stringify([job.value?.checksum, real.map(portOf)]);
    const byScan = Object.keys(scanned ?? {}).length > 0;
    if (!real[0] || (byScan && batch === agreed)) return true;
    const places = listOf(real.map(placeOf));
    const title =
      real.length === 1
        ? msg`Erase and flash the unit on ${places}?`
        : msg`Erase and flash the units on ${places}?`;
    const yes = await mayErase(real[0], title, msg`Erase and flash`, scanned);
    agreed = yes ? batch : undefined;
    return yes;
  }

  /** Whether they were started. The question is about `batch`: all the devices that scans go to in turn. */
  async function start(targets: readonly Target[], scanned?: FieldValues, batch = targets): Promise<boolean> {
    if (targets.length === 0 || starting.value) return false;
    starting.value = true;
    try {
      if (!(await mayStart(batch, scanned))) return false;
      await studio.startUnits(targets, scanned);
      return true;
    } finally {
      starting.value = false;
    }
  }

  async function flashEachPlugged(like: Target, adapter?: AdapterKind): Promise<void> {
    const title = msg`Erase and flash each unit that is plugged in?`;
    if (await mayErase(like, title, msg`Erase and flash each`)) await studio.setAutoFlash(like, adapter);
  }

  /** Whether a later unit has been on this one's port. */
  function isReplaced(unit: ProductionUnit): boolean {
    return units.value.findLast(({ port }) => port === unit.port)?.id !== unit.id;
  }

  async function cancelAll(): Promise<void> {
    await studio.setAutoFlash(null);
    await Promise.all(flashing.value.map(({ id }) => studio.cancelUnit(id)));
  }

  studio.on('productionChanged', (changed) => (state.value = changed));
  studio.productionState().then((first) => (state.value ??= first), showError);

  return {
    state,
    job,
    spec,
    units,
    flashing,
    neededNames,
    nextFields,
    starting,
    busy,
    start,
    flashEachPlugged,
    isReplaced,
    placeOf,
    cancelAll,
  };
});
