import type { Connection, PortInfo, Progress, Target } from '@vfd-studio/api';
import { msg, VfdError, type FirmataWiring } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { explain, showError, type Failure } from '../ui/notices.ts';
import { useProfileStore } from './profiles.ts';
import { useProjectStore } from './project.ts';

const VIRTUAL: Target = { kind: 'virtual' };

/** The display that Send and Live go to. A lost one is never quietly replaced by the virtual display. */
export const useDeviceStore = defineStore('device', () => {
  const work = useProjectStore();
  const profiles = useProfileStore();
  const ports = shallowRef<readonly PortInfo[]>([]);
  /** The last one chosen, whether or not it answered. */
  const target = shallowRef<Target>(VIRTUAL);
  const connection = shallowRef<Connection>();
  const failure = shallowRef<Failure>();
  const state = ref<'connecting' | 'connected' | 'failed' | 'lost'>('connecting');
  /** The Arduino wirings last tried with this module, newest first. */
  const wirings = shallowRef<readonly FirmataWiring[]>([]);
  const picking = ref(false);
  /** Of a module that was left inside a command, while connecting. */
  const connectProgress = shallowRef<Progress>();
  let attempts = 0;
  studio.on('progress', (progress) => {
    if (state.value === 'connecting') connectProgress.value = progress;
  });

  const label = computed(() => {
    if (connection.value) return connection.value.label;
    if (state.value === 'connecting' && connectProgress.value) {
      const { label: stage, sentBytes, totalBytes } = connectProgress.value;
      return msg`${stage}: ${Math.floor((100 * sentBytes) / totalBytes)}%`;
    }
    if (state.value === 'connecting') return msg`Connecting…`;
    return state.value === 'lost' ? msg`Connection lost` : msg`Not connected`;
  });

  /** Never rejects: the cause is left in `failure`. */
  async function connect(chosen: Target): Promise<boolean> {
    const attempt = ++attempts;
    target.value = chosen;
    connection.value = failure.value = connectProgress.value = undefined;
    state.value = 'connecting';
    try {
      const moduleId = work.spec.id;
      const made = await studio.connect(moduleId, chosen).finally(async () => {
        const remembered = await studio.listWirings(moduleId);
        if (attempt === attempts) wirings.value = remembered;
      });
      if (attempt !== attempts) return false;
      connection.value = made;
      state.value = 'connected';
      return true;
    } catch (error) {
      if (attempt !== attempts) return false;
      failure.value = explain(error);
      state.value = 'failed';
      return false;
    }
  }

  /** Connects at the user's wish, and remembers a link that worked. */
  async function choose(chosen: Target): Promise<boolean> {
    const moduleId = work.spec.id;
    const connected = await connect(chosen);
    if (connected) await profiles.remember(moduleId, chosen);
    return connected;
  }

  async function reconnect(): Promise<void> {
    if (!(await connect(target.value))) picking.value = true;
  }

  async function refreshPorts(): Promise<void> {
    ports.value = await studio.listPorts();
  }

  studio.on('portsChanged', (found) => (ports.value = found));
  studio.on('connectionLost', (lost) => {
    connection.value = undefined;
    failure.value = lost;
    state.value = 'lost';
    showError(new VfdError('device', lost.message, lost.remedy));
  });
  // One module's bytes must never reach another, so a change of module goes back to the virtual display.
  watch(
    () => work.spec.id,
    () => connect(VIRTUAL),
    { immediate: true },
  );

  return {
    ports,
    wirings,
    target,
    connection,
    failure,
    state,
    label,
    picking,
    connect,
    choose,
    reconnect,
    refreshPorts,
  };
});
