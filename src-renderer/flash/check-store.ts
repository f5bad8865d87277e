import type { ProductionUnit, Verdict } from '@vfd-studio/api';
import type { Picture } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';

/** Far apart. F2 renames, F5 reloads, and some scanners send F8 between a barcode's parts. */
export const CHECK_KEYS = { pass: 'F9', reject: 'F4', again: 'F6' } as const;

/** The units that wait for a person's verdict, one at a time. */
export const useCheckStore = defineStore('production-check', () => {
  const [production, station] = [useProductionStore(), useStationStore()];
  const waiting = computed(() =>
    production.units.filter(({ status, verdict }) => station.checkByEye && status === 'done' && !verdict),
  );
  /** A unit keeps its turn until it is judged, so that the picture never changes under a finger. */
  const turn = ref<string>();
  const unit = computed(() => waiting.value.find(({ id }) => id === turn.value) ?? waiting.value[0]);
  watch(unit, (shown) => (turn.value = shown?.id), { immediate: true });

  /** The picture that is on the screen. Without one there is no verdict. */
  const shown = shallowRef<{ readonly id: string; readonly picture: Picture }>();
  const judging = ref(false);
  const canJudge = computed(() => !judging.value && !!unit.value && shown.value?.id === unit.value.id);

  /** Latest last. */
  const rejectedIds = ref<string[]>([]);
  const lastRejected = computed((): ProductionUnit | undefined => {
    const rejected = production.units.filter(({ verdict }) => verdict === 'rejected');
    const rank = ({ id }: ProductionUnit): number => rejectedIds.value.lastIndexOf(id);
    return rejected.sort((a, b) => rank(a) - rank(b)).at(-1);
  });

  async function judge(verdict: Verdict): Promise<void> {
    if (!unit.value) return;
    const { id } = unit.value;
    judging.value = true;
    try {
      await studio.judgeUnit(id, verdict);
      if (verdict === 'rejected') rejectedIds.value.push(id);
    } finally {
      judging.value = false;
    }
  }

  return { waiting, turn, unit, shown, canJudge, lastRejected, judge };
});
