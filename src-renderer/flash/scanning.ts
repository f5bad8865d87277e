import { inputError, portOf, type Target } from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed, ref, shallowRef, watch, type Ref } from 'vue';
import { explain, type Failure } from '../ui/notices.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import { useUnitFieldsStore } from './fields-store.ts';
import { useJobStore } from './job-store.ts';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';

interface Scanning {
  /** The field that the next scan gives. */
  readonly field: Readonly<Ref<string | undefined>>;
  readonly taken: Ref<FieldValues>;
  readonly refusal: Ref<Failure | undefined>;
  /** The port whose turn it is. */
  readonly turn: Ref<string | undefined>;
  readonly target: Readonly<Ref<Target | undefined>>;
  readonly take: (text: string) => Promise<void>;
  readonly forget: () => void;
}

/** Takes a scan for each scanned field, then starts one unit. The ticked devices take turns. */
export function useScanning(): Scanning {
  const [production, devices] = [useProductionStore(), useProductionDevicesStore()];
  const [fields, jobs, station] = [useUnitFieldsStore(), useJobStore(), useStationStore()];
  const taken = shallowRef<FieldValues>({});
  const refusal = shallowRef<Failure>();
  const turn = ref<string>();
  const field = computed(() => fields.scannedNames.find((name) => !Object.hasOwn(taken.value, name)));
  const target = computed(
    (): Target | undefined => devices.targets.find((one) => portOf(one) === turn.value) ?? devices.targets[0],
  );

  /** A scan is never kept for later: by then another unit may be on the port. */
  function freeTarget(): Target {
    const to = target.value;
    if (jobs.refusal) throw inputError(msg`No job is open.`, msg`Open a job first.`);
    if (!to) throw inputError(msg`The scan has no device to go to.`, msg`Tick a device, then scan again.`);
    const last = production.units.findLast(({ port }) => port === portOf(to));
    const place = production.placeOf(to);
    if (last?.status === 'flashing' || production.starting)
      throw inputError(msg`${place} is still at work.`, msg`Wait for it, then scan again.`);
    if (last?.status === 'done' && !last.verdict && station.checkByEye)
      throw inputError(
        msg`The unit on ${place} has not been checked.`,
        msg`Pass or reject it, then scan again.`,
      );
    return to;
  }

  async function start(values: FieldValues): Promise<void> {
    const [to, all] = [freeTarget(), devices.targets];
    if (!(await production.start([to], values, all)))
      throw inputError(msg`The unit was not started.`, msg`Scan it again, and agree to the erasing.`);
    turn.value = portOf(all[all.indexOf(to) + 1] ?? all[0] ?? to);
  }

  /** An empty scan is the second half of a scanner's CR LF. After a refusal the unit's scans begin again. */
  async function take(text: string): Promise<void> {
    if (!field.value || text.trim() === '') return;
    refusal.value = undefined;
    const values = (taken.value = { ...taken.value, [field.value]: text.trim() });
    if (fields.scannedNames.some((name) => !Object.hasOwn(values, name))) return;
    forget();
    await start(values).catch((error: unknown) => (refusal.value = explain(error)));
  }

  function forget(): void {
    taken.value = {};
  }

  watch(() => fields.scannedNames, forget);
  return { field, taken, refusal, turn, target, take, forget };
}
