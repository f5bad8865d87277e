import { setTimeout as sleep } from 'node:timers/promises';
import type { DeviceCalls, DeviceEvents, Progress } from '@vfd-studio/api';
import { getModule, VfdError } from '@vfd-studio/protocol';
import { createTurns } from '../files/in-turn.ts';
import type { Settings } from '../files/settings.ts';
import { watchUploading } from '../uploads/awake.ts';
import { linkCost, planUpload } from '../uploads/plan.ts';
import { UploadQueue } from '../uploads/upload-queue.ts';
import type { Channel, Patience } from './channel.ts';
import { connect } from './connect.ts';
import { listPorts } from './discovery.ts';
import { nativeDrivers, type Drivers } from './drivers.ts';
import { listenAsModule, type Listening } from './listen.ts';
import { watchPorts } from './port-watch.ts';
import { TrafficTap } from './traffic-tap.ts';
import { readWirings, rememberWiring } from './wirings.ts';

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
  let recovering = false;
  let closed = false;
  const progress = (reported: Progress): void => emit('progress', reported);
  const stopReporting = watchUploading((uploading) => emit('uploadingChanged', uploading));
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

  function drop(device: Device | undefined, { message, remedy }: VfdError): void {
    if (!device || device !== current) return;
    current = undefined;
    void inTurn(() => device.channel.close());
    emit('connectionLost', { message, remedy });
  }

  async function onDevice<T>(job: (uploads: UploadQueue) => Promise<T>): Promise<T> {
    const device = await settledDevice();
    if (!device)
      throw new VfdError('device', 'No display is connected.', 'Choose a device, then send again.');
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
      // A recovery can take a minute, and a new choice must not wait for it.
      if (recovering) connecting?.abort();
      return inTurn(async () => {
        const module = getModule(moduleId);
        // Before connecting, so that a board that is not plugged in does not cost the user their typing.
        if (settings && target.kind === 'firmata') await rememberWiring(settings, moduleId, target);
        await release();
        let device: Device | undefined = undefined;
        const lost = (error: VfdError): void => drop(device, error);
        connecting = new AbortController();
        recovering = false;
        const recovered = (reported: Progress): void => {
          recovering = true;
          progress(reported);
        };
        const options = { drivers, patience, lost, tap, progress: recovered, cancel: connecting.signal };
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
      // In line behind any `send` that is still waiting for its connection.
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
        listening = await listenAsModule(module, target, tap, ({ message, remedy }) =>
          emit('listeningLost', { message, remedy }),
        );
        return listening.connection;
      }),
    stopListening: () => inTurn(stopListening),
    async close() {
      closed = true;
      stopReporting();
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
