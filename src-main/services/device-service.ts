import { setTimeout as sleep } from 'node:timers/promises';
import type { DeviceCalls, DeviceEvents, Progress } from '@vfd-studio/api';
import { getModule, msg, VfdError } from '@vfd-studio/protocol';
import type { Channel, Patience } from '../devices/channel.ts';
import { listPorts } from '../devices/discovery.ts';
import { nativeDrivers, type Drivers } from '../devices/drivers.ts';
import { listenAsModule, type Listening } from '../devices/listen.ts';
import { watchPorts } from '../devices/port-watch.ts';
import { TrafficTap } from '../devices/traffic-tap.ts';
import { readWirings, rememberWiring } from '../devices/wirings.ts';
import { watchUploading } from '../system/awake.ts';
import { createTurns } from '../system/in-turn.ts';
import type { Settings } from '../system/settings.ts';
import { connect } from '../uploads/connect.ts';
import { linkCost, planUpload } from '../uploads/plan.ts';
import { UploadQueue } from '../uploads/upload-queue.ts';

export interface DeviceServiceOptions {
  readonly drivers?: Drivers;
  readonly patience?: Patience;
  /** Where pin maps are remembered. */
  readonly settings?: Settings;
  readonly watchIntervalMs?: number;
}

interface Device {
  readonly channel: Channel;
  readonly uploads: UploadQueue;
}

/** How long quitting waits for the command under way: a whole screen takes 2.2 s at 9600 baud. */
const QUIT_GRACE_MS = 3000;

export function createDeviceService(
  emit: <E extends keyof DeviceEvents>(event: E, payload: DeviceEvents[E]) => void,
  { drivers = nativeDrivers, patience, settings, watchIntervalMs = 2000 }: DeviceServiceOptions = {},
): DeviceCalls & { close(): Promise<void> } {
  let current: Device | undefined;
  let stopWatching: (() => void) | undefined;
  let listening: Listening | undefined;
  let connecting: AbortController | undefined;
  let resyncing = false;
  let closed = false;
  const progress = (state: Progress): void => emit('progress', state);
  const stopWatchingUploads = watchUploading((uploading) => emit('uploadingChanged', uploading));
  const tap = new TrafficTap((batch) => emit('traffic', batch));

  /** Connections open and close one at a time, so that a port is free before it is opened again. */
  const inTurn = createTurns();
  const settledDevice = (): Promise<Device | undefined> => inTurn(() => Promise.resolve(current));

  async function release(): Promise<void> {
    const device = current;
    await device?.uploads.stop();
    current = undefined;
    await device?.channel.close();
  }

  async function stopListening(): Promise<void> {
    await listening?.stop();
    listening = undefined;
    tap.flush();
  }

  function drop(device: Device | undefined, { words }: VfdError): void {
    if (!device || device !== current) return;
    current = undefined;
    void inTurn(() => device.channel.close());
    emit('connectionLost', words);
  }

  async function onDevice<T>(job: (uploads: UploadQueue) => Promise<T>): Promise<T> {
    const device = await settledDevice();
    if (!device)
      throw new VfdError('device', msg`No display is connected.`, msg`Choose a device, then send again.`);
    try {
      return await job(device.uploads);
    } catch (error) {
      // The module may hold half a command, so only a new ID check can tell that it listens.
      if (error instanceof VfdError && error.kind === 'device') drop(device, error);
      throw error;
    }
  }

  return {
    async listPorts() {
      const ports = await listPorts(drivers);
      if (!closed) {
        stopWatching ??= watchPorts(
          ports,
          () => listPorts(drivers),
          (changed) => emit('portsChanged', changed),
          watchIntervalMs,
        );
      }
      return ports;
    },
    connect(moduleId, target) {
      // A resync can take a minute, and a new choice must not wait for it.
      if (resyncing) connecting?.abort();
      return inTurn(async () => {
        const module = getModule(moduleId);
        // Before connecting, so that a board that is not plugged in does not cost the user their typing.
        if (settings && target.kind === 'firmata') await rememberWiring(settings, moduleId, target);
        await release();
        let device: Device | undefined = undefined;
        const lost = (error: VfdError): void => drop(device, error);
        connecting = new AbortController();
        resyncing = false;
        const resyncProgress = (state: Progress): void => {
          resyncing = true;
          progress(state);
        };
        const options = { drivers, patience, lost, tap, progress: resyncProgress, cancel: connecting.signal };
        const { channel, connection, unfinished } = await connect(module, target, options);
        current = device = {
          channel,
          uploads: new UploadQueue(channel, linkCost(module, target), unfinished),
        };
        return connection;
      });
    },
    listWirings: async (moduleId) => (settings ? readWirings(settings, getModule(moduleId).spec.id) : []),
    disconnect() {
      connecting?.abort();
      return inTurn(release);
    },
    send: (steps) => onDevice((uploads) => uploads.send(steps, progress)),
    linkCost: async (moduleId, target) => linkCost(getModule(moduleId), target),
    planSend: async (moduleId, target, steps) => planUpload(getModule(moduleId), steps, target),
    async cancelSend() {
      // Queued behind any `send` that is still waiting for its connection.
      (await settledDevice())?.uploads.cancelSends();
    },
    mirror: (screen) => onDevice((uploads) => uploads.mirror(screen)),
    exchange: (steps) => onDevice((uploads) => uploads.exchange(steps)).finally(() => tap.flush()),
    lookAtVirtual: async () => current?.channel.link.virtual?.look() ?? null,
    powerCycleVirtual: () => onDevice((uploads) => uploads.powerCycle()),
    watchTraffic: async (on) => tap.watch(on),
    listen: (moduleId, target) =>
      inTurn(async () => {
        const module = getModule(moduleId);
        await stopListening();
        listening = await listenAsModule(module, target, tap, ({ words }) => emit('listeningLost', words));
        return listening.connection;
      }),
    stopListening: () => inTurn(stopListening),
    async close() {
      closed = true;
      stopWatchingUploads();
      connecting?.abort();
      stopWatching?.();
      tap.watch(false);
      const released = Promise.all([inTurn(release), inTurn(stopListening)]);
      await Promise.race([released, sleep(QUIT_GRACE_MS, undefined, { ref: false })]);
      await current?.channel.close();
      await released;
    },
  };
}
