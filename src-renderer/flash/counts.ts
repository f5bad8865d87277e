import { defineStore } from 'pinia';
import { computed, watch, type ComputedRef } from 'vue';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';
import { outcomeOf, OUTCOMES, type Outcome } from './wording.ts';

/** How many real units of this job have passed and failed. Each counts once, by its latest attempt, on the list or not. */
export const useCountsStore = defineStore('production-counts', () => {
  const [production, station] = [useProductionStore(), useStationStore()];
  const listed = computed(() => production.units.filter(({ target }) => target.kind !== 'virtual'));
  const tones = computed(() =>
    station.counts && station.counts.checksum === production.job?.checksum ? station.counts.units : {},
  );
  /** Outlives a reset, so that a unit that is still on the list counts again only when its outcome changes. */
  const seen = new Map<string, Outcome>();

  const withTone = (wanted: string): ComputedRef<number> =>
    computed(() => {
      const flashing = new Set(production.flashing.map(({ id }) => id));
      return Object.entries(tones.value).filter(([id, tone]) => tone === wanted && !flashing.has(id)).length;
    });

  function keep(units: typeof tones.value): void {
    if (production.job) station.counts = { checksum: production.job.checksum, units };
  }

  const reset = (): void => keep(Object.fromEntries(listed.value.map(({ id }) => [id, 'plain'])));

  function count(): void {
    if (!station.isRead) return;
    for (const unit of listed.value) {
      const outcome = outcomeOf(unit, station.checkByEye);
      const before = seen.get(unit.id);
      seen.set(unit.id, outcome);
      if (before === outcome) continue;
      // After a reload the list still holds the units from before a reset.
      if (!before && outcome !== 'flashing' && tones.value[unit.id] === 'plain') continue;
      // A unit is stored as it would be found if the application ended at this moment.
      keep({ ...tones.value, [unit.id]: OUTCOMES[outcome === 'flashing' ? 'interrupted' : outcome].tone });
    }
  }

  watch(() => [listed.value, station.checkByEye, station.isRead], count, { immediate: true, flush: 'sync' });

  return { passed: withTone('good'), failed: withTone('bad'), unsure: withTone('unsure'), reset };
});
