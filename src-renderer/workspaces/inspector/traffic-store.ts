import { inputError, type Connection, type SerialTarget, type Traffic } from '@vfd-studio/api';
import { Trace, type TraceTiming } from '@vfd-studio/design/output';
import { getModule, getWire, msg } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { studio } from '../../host/studio.ts';
import { explain, showError, type Failure } from '../../ui/notices.ts';

const MOST_MB = 32;

/** Traffic on one link, timed from its first byte. */
class Recording {
  readonly trace: Trace;
  #originMs: number | undefined;

  constructor({ moduleId, wireId }: { moduleId: string; wireId: string }, timing?: TraceTiming) {
    const module = getModule(moduleId);
    this.trace = new Trace(module, getWire(module, wireId), timing);
  }

  get full(): boolean {
    return this.trace.bytes.length >= MOST_MB * 2 ** 20;
  }

  carries({ moduleId, wireId }: Traffic): boolean {
    return this.trace.module.spec.id === moduleId && this.trace.wire.id === wireId;
  }

  add({ from, bytes, atMs }: Traffic): void {
    if (this.full) return;
    this.#originMs ??= atMs;
    if (from === 'host') this.trace.write(bytes, atMs - this.#originMs);
    else this.trace.reply(bytes, atMs - this.#originMs);
    if (!this.full) return;
    showError(inputError(msg`The inspector stopped at ${MOST_MB} MB.`, msg`Clear its list to go on.`));
  }
}

/** Records from the first time the inspector is opened, so that it also sees what other workspaces send. */
export const useTrafficStore = defineStore('inspector-traffic', () => {
  const live = shallowRef<Recording>();
  const heard = shallowRef<Recording>();
  /** Rises whenever a recording grows. */
  const revision = ref(0);
  const listening = shallowRef<Connection>();
  const failure = shallowRef<Failure>();
  let listeningTiming: TraceTiming = {};

  function record(traffic: Traffic): void {
    const asHost = (traffic.from === 'host') === (traffic.direction === 'sent');
    const recording = asHost ? live : heard;
    if (!recording.value?.carries(traffic))
      recording.value = new Recording(traffic, asHost ? {} : listeningTiming);
    recording.value.add(traffic);
  }

  /** Never rejects: the cause is left in `failure`. */
  async function listen(moduleId: string, target: SerialTarget): Promise<void> {
    const earlier = heard.value;
    failure.value = heard.value = undefined;
    listeningTiming = { baud: target.baud, judged: true };
    try {
      listening.value = await studio.listen(moduleId, target);
      heard.value ??= new Recording(listening.value, listeningTiming);
    } catch (error) {
      heard.value = earlier;
      failure.value = explain(error);
    }
  }

  function finish(): void {
    listening.value = undefined;
    heard.value?.trace.end();
    revision.value++;
  }

  async function stopListening(): Promise<void> {
    await studio.stopListening();
    finish();
  }

  function clear(source: 'live' | 'listen'): void {
    if (source === 'live') live.value = undefined;
    else heard.value = listening.value && new Recording(listening.value, listeningTiming);
  }

  studio.on('traffic', (batch) => {
    batch.forEach(record);
    revision.value++;
  });
  studio.on('listeningLost', (lost) => {
    failure.value = lost;
    finish();
  });
  studio.watchTraffic(true).catch(showError);

  return { live, heard, revision, listening, failure, listen, stopListening, clear };
});
