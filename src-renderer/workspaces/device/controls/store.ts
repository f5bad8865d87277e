import { getDriver } from '@vfd-studio/design/modules';
import { powerAfter, powerWaitMs, type PowerState } from '@vfd-studio/design/output';
import { inputError } from '@vfd-studio/api';
import { msg, VfdError, type Step } from '@vfd-studio/protocol';
import { useIntervalFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { studio } from '../../../host/studio.ts';
import { useDeviceStore } from '../../../stores/device.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { PRACTICE, useSendingStore } from '../../../stores/sending.ts';
import { inform, showError } from '../../../ui/notices.ts';

/** `replaces`: the steps draw a whole screen. `adjusts`: they alter the last one. `unknown`: the module takes over. */
export type GlassEffect = 'replaces' | 'adjusts' | 'unknown';

const COUNTDOWN_TICK_MS = 200;

/** The one way by which controls, patterns and checks reach the device, so that all of them keep the power rule. */
export const useControlsStore = defineStore('controls', () => {
  const [work, device, sending] = [useProjectStore(), useDeviceStore(), useSendingStore()];
  const kit = computed(() => getDriver(work.spec.id).hardware);
  const power = shallowRef<PowerState>({ heldUntilMs: 0 });
  const nowMs = ref(0);
  const running = ref(false);
  /** What put the present picture on the glass, where that is known. */
  const shown = shallowRef<readonly Step[]>();

  const busy = computed(() => running.value || sending.progress !== undefined);
  const powerHeldSeconds = computed(() =>
    Math.max(0, Math.ceil((power.value.heldUntilMs - nowMs.value) / 1000)),
  );

  const countdown = useIntervalFn(
    () => {
      nowMs.value = performance.now();
      if (powerHeldSeconds.value === 0) countdown.pause();
    },
    COUNTDOWN_TICK_MS,
    { immediate: false },
  );

  function notePower(steps: readonly Step[]): void {
    nowMs.value = performance.now();
    power.value = powerAfter(work.spec, power.value, steps, nowMs.value);
    countdown.resume();
  }

  /** Leaves out the closing ID request: these steps may start a stored macro, and the module then ignores one. */
  async function handOver(steps: readonly Step[], onSent: () => void): Promise<void> {
    const { connection } = device;
    if (!connection) {
      device.picking = true;
      return;
    }
    sending.stopPlaying();
    await studio.exchange(steps);
    const known = connection.target.kind === 'virtual' ? PRACTICE : msg`The module has not confirmed it.`;
    inform(msg`Sent to ${connection.label}`, known, 'sent');
    onSent();
  }

  /** Asks before erasing. False if the steps were not all sent; the user has then been told why. */
  async function run(steps: readonly Step[], effect: GlassEffect = 'adjusts'): Promise<boolean> {
    if (busy.value) return false;
    let sent = false;
    running.value = true;
    try {
      const seconds = Math.ceil(powerWaitMs(work.spec, power.value, steps, performance.now()) / 1000);
      if (seconds > 0) {
        const message = msg`Nothing was sent: this would switch the display's power again too soon.`;
        throw inputError(message, msg`Try again in ${seconds} s.`);
      }
      // Live would paint over the result.
      sending.live = false;
      const onSent = (): void => {
        sent = true;
        notePower(steps);
        if (effect === 'adjusts') shown.value &&= [...shown.value, ...steps];
        else shown.value = effect === 'replaces' ? steps : undefined;
      };
      await (effect === 'unknown' ? handOver(steps, onSent) : sending.sendSteps(steps, [], onSent));
    } catch (error) {
      // A send that broke off may have switched the power already.
      if (!(error instanceof VfdError && error.kind === 'input')) {
        notePower(steps);
        power.value = { heldUntilMs: power.value.heldUntilMs };
        shown.value = undefined;
      }
      showError(error);
    } finally {
      running.value = false;
    }
    return sent;
  }

  // Send and Live draw a screen of their own, and switch the power on.
  watch(
    () => sending.live || (sending.progress !== undefined && !running.value),
    (elsewhere) => {
      if (!elsewhere) return;
      shown.value = undefined;
      notePower(kit.value.controls.power?.steps(true) ?? []);
    },
    { flush: 'sync' },
  );
  // The hold stays: the new connection may lead to the same module.
  watch(
    [() => device.connection, () => work.spec],
    () => {
      shown.value = undefined;
      power.value = { heldUntilMs: power.value.heldUntilMs };
    },
    { flush: 'sync' },
  );

  /** Undefined if the module stayed silent. */
  async function readFirmwareId(): Promise<string | undefined> {
    const { identification } = work.module;
    running.value = true;
    try {
      return identification?.read(
        await studio.exchange(identification.request.map((command) => ({ command }))),
      );
    } finally {
      running.value = false;
    }
  }

  return { kit, power, powerHeldSeconds, busy, shown, run, readFirmwareId };
});
