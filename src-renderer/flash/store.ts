import type { ProductionState, ProductionUnit, Target } from '@vfd-studio/api';
import { getModule, listOf, Message, msg } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { studio } from '../host/studio.ts';
import { showError } from '../ui/notices.ts';
import { question } from '../ui/prompt.ts';
import { counted, planInWords } from '../ui/quantities.ts';

/** The host's latest state of the job and its units, and the questions asked before flashing starts. */
export const useProductionStore = defineStore('production', () => {
  const state = shallowRef<ProductionState>();
  const job = computed(() => state.value?.job ?? undefined);
  const spec = computed(() => job.value && getModule(job.value.moduleId).spec);
  const units = computed(() => state.value?.units ?? []);
  const flashing = computed(() => units.value.filter(({ status }) => status === 'flashing'));
  /** Nothing while a field has no value. */
  const nextFields = computed(() => {
    const next = state.value?.supply.next;
    return next && job.value?.fieldNames.every((name) => Object.hasOwn(next, name)) ? next : undefined;
  });
  /** From the press of the button until the host has the units, so that a double click starts them once. */
  const starting = ref(false);
  const busy = computed(() => starting.value || flashing.value.length > 0);

  async function mayErase(target: Target, title: Message, yes: Message): Promise<boolean> {
    const plan = await studio.planUnit(target);
    if (plan.erases.length === 0) return true;
    const text = msg`Flashing erases ${listOf(plan.erases)}. This cannot be undone. Each unit gets ${planInWords(plan)}.`;
    return (await question.ask({ title, text, yes })) === 'yes';
  }

  async function start(targets: readonly Target[]): Promise<void> {
    const [first] = targets;
    if (!first || starting.value) return;
    starting.value = true;
    try {
      const title = msg`Erase and flash ${counted(targets.length, 'unit')}?`;
      if (await mayErase(first, title, msg`Erase and flash`)) await studio.startUnits(targets);
    } finally {
      starting.value = false;
    }
  }

  async function flashEachPlugged(like: Target): Promise<void> {
    const title = msg`Erase and flash each unit that is plugged in?`;
    if (await mayErase(like, title, msg`Erase and flash each`)) await studio.setAutoFlash(like);
  }

  /** Whether a later unit has been on this one's port. */
  function isReplaced(unit: ProductionUnit): boolean {
    return units.value.findLast(({ port }) => port === unit.port)?.id !== unit.id;
  }

  /** `target` has today's link settings, which may be what was wrong. */
  async function retry(unit: ProductionUnit, target?: Target): Promise<void> {
    if (isReplaced(unit)) {
      const answer = await question.ask({
        title: msg`Is this unit back on its port?`,
        text: msg`Another unit has been on ${unit.port} since. Retry overwrites whichever is there now.`,
        yes: msg`Retry`,
      });
      if (answer !== 'yes') return;
    }
    await studio.retryUnit(unit.id, target);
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
    nextFields,
    busy,
    start,
    flashEachPlugged,
    isReplaced,
    retry,
    cancelAll,
  };
});
