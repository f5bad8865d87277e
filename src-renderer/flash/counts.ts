import { defineStore } from 'pinia';
import { computed, reactive, watch } from 'vue';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';
import { outcomeOf, OUTCOMES, type Outcome } from './wording.ts';

/** How many real units of this job have passed and failed. Each counts once, by its latest attempt, on the list or not. */
export const useCountsStore = defineStore('production-counts', () => {
  const [production, station] = [useProductionStore(), useStationStore()];
  const counted = reactive(new Map<string, Outcome>());
  /** Outlives a reset, so that a unit that is still on the list counts again only when its outcome changes. */
  const seen = new Map<string, Outcome>();

  const withTone = (tone: string) =>
    computed(() => [...counted.values()].filter((outcome) => OUTCOMES[outcome].tone === tone).length);
  const reset = (): void => counted.clear();

  watch(() => production.job?.checksum, reset, { flush: 'sync' });
  watch(
    () => [production.units, station.checkByEye],
    () => {
      for (const unit of production.units) {
        const outcome = outcomeOf(unit, station.checkByEye);
        if (unit.target.kind === 'virtual' || seen.get(unit.id) === outcome) continue;
        seen.set(unit.id, outcome);
        counted.set(unit.id, outcome);
      }
    },
    { immediate: true, flush: 'sync' },
  );

  return { passed: withTone('good'), failed: withTone('bad'), unsure: withTone('unsure'), reset };
});
