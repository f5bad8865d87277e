import { msg, readHexText, VfdError, type Command, type FieldValue, type Step } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { studio } from '../../host/studio.ts';
import { useDeviceStore } from '../../stores/device.ts';
import { useProjectStore } from '../../stores/project.ts';
import { explain, type Failure } from '../../ui/notices.ts';

/** In place of a serial mode's index. */
export const PINS = -1;

const withBit = (mask: number, bit: number, on: boolean): number =>
  on ? mask | (1 << bit) : mask & ~(1 << bit);

/** The module's own port. Nothing reaches it until the user acts, and every pin starts as an input. */
export const usePortStore = defineStore('port', () => {
  const [work, device] = [useProjectStore(), useDeviceStore()];
  const port = computed(() => work.module.port);
  const open = ref(false);
  const mode = ref(PINS);
  const inputs = ref(0);
  const levels = ref(0);
  const setups = shallowRef<readonly Command[]>([]);
  /** What the last read gave: the pins' levels or the byte received, and in a serial mode the status. */
  const reading = shallowRef<{ byte?: number; status?: number }>({});
  const sentBytes = ref<number>();
  const failure = shallowRef<Failure>();
  /** The configuration that the module has. Sending it again would pull every output low for a moment. */
  let configured: string | undefined;
  let queue = Promise.resolve();

  function configuration(): Step[] {
    const setup = setups.value[mode.value];
    return setup ? [{ command: setup }] : (port.value?.configurePins(inputs.value) ?? []);
  }

  async function exchange(steps: readonly Step[], replyBytes: number): Promise<Uint8Array> {
    const wanted = configuration();
    const isNew = JSON.stringify(wanted) !== configured;
    const pins = mode.value === PINS ? (port.value?.setPins(levels.value) ?? []) : [];
    configured = undefined;
    const reply = await studio.exchange([...(isNew ? wanted : []), ...pins, ...steps]);
    configured = JSON.stringify(wanted);
    if (reply.length >= replyBytes) return reply;
    throw new VfdError(
      'device',
      msg`The module did not answer the read.`,
      msg`Check the R/W line and all eight data lines.`,
    );
  }

  /** One after the other. Never rejects: the cause is left in `failure`. */
  function attempt(act: () => Promise<unknown>): Promise<void> {
    queue = queue.then(act).then(
      () => (failure.value = undefined),
      (error: unknown) => void (failure.value = explain(error)),
    );
    return queue;
  }

  function apply(): Promise<void> {
    reading.value = {};
    return attempt(() => exchange([], 0));
  }

  function setInput(pin: number, isInput: boolean): Promise<void> {
    inputs.value = withBit(inputs.value, pin, isInput);
    return apply();
  }

  function setLevel(pin: number, high: boolean): Promise<void> {
    levels.value = withBit(levels.value, pin, high);
    return apply();
  }

  function setOption(field: string, value: FieldValue): Promise<void> {
    setups.value = setups.value.map((setup, index) =>
      index === mode.value ? { ...setup, [field]: value } : setup,
    );
    return apply();
  }

  const read = (): Promise<void> =>
    attempt(async () => {
      if (!port.value) return;
      const inSerialMode = mode.value !== PINS;
      // The status goes first, because reading the byte clears its flag.
      const steps = [...(inSerialMode ? port.value.readStatus : []), ...port.value.read];
      const [first, second] = await exchange(steps, inSerialMode ? 2 : 1);
      reading.value = inSerialMode ? { status: first, byte: second } : { byte: first };
    });

  const send = (text: string, form: 'text' | 'hex'): Promise<void> =>
    attempt(async () => {
      sentBytes.value = undefined;
      const bytes = form === 'hex' ? readHexText(text) : new TextEncoder().encode(text);
      await exchange(port.value?.send(bytes) ?? [], 0);
      sentBytes.value = bytes.length;
    });

  function forgetResults(): void {
    reading.value = {};
    sentBytes.value = failure.value = undefined;
  }

  watch(mode, forgetResults);
  // Another device has other things wired to it.
  watch(
    () => [device.connection, port.value],
    () => {
      mode.value = PINS;
      inputs.value = 2 ** (port.value?.pins.length ?? 0) - 1;
      levels.value = 0;
      setups.value = port.value?.serialModes.map(({ setup }) => setup) ?? [];
      configured = undefined;
      forgetResults();
    },
    { immediate: true },
  );

  return {
    port,
    open,
    mode,
    inputs,
    levels,
    setups,
    reading,
    sentBytes,
    failure,
    setInput,
    setLevel,
    setOption,
    read,
    send,
  };
});
