import type { ProductionPlan } from '@vfd-studio/api';
import { computedAsync } from '@vueuse/core';
import { computed, type Ref } from 'vue';
import { studio } from '../host/studio.ts';
import { explain, type Failure } from '../ui/notices.ts';
import { useBenchDevicesStore } from './devices-store.ts';
import { useBenchStore } from './store.ts';

/** The plan for the next unit on the first ticked device, or why there can be none. */
export function usePlan(): Readonly<Ref<{ plan?: ProductionPlan; failure?: Failure }>> {
  const [bench, devices] = [useBenchStore(), useBenchDevicesStore()];
  // As text, since each report of progress brings an equal job and equal fields anew.
  const subject = computed(() => bench.nextFields && JSON.stringify([bench.job?.checksum, bench.nextFields]));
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
