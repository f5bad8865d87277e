import type { ProductionPlan } from '@vfd-studio/api';
import { computedAsync } from '@vueuse/core';
import { computed, type Ref } from 'vue';
import { studio } from '../host/studio.ts';
import { explain, type Failure } from '../ui/notices.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import { useProductionStore } from './store.ts';

/** The plan for the next unit on the first ticked device, or why there can be none. */
export function usePlan(): Readonly<Ref<{ plan?: ProductionPlan; failure?: Failure }>> {
  const [production, devices] = [useProductionStore(), useProductionDevicesStore()];
  // As text, since each progress event brings an equal job and equal fields anew.
  const subject = computed(
    () => production.nextFields && JSON.stringify([production.job?.checksum, production.nextFields]),
  );
  const target = computed(() => devices.targets[0]);
  return computedAsync(async () => {
    if (!subject.value || !target.value) return {};
    try {
      return { plan: await studio.planUnit(target.value) };
    } catch (error) {
      return { failure: explain(error) };
    }
  }, {});
}
