import type { Connection, Target } from '@vfd-studio/api';
import type { DisplayModule, VfdError } from '@vfd-studio/protocol';
import { upload } from '../uploads/upload.ts';
import { Channel, PATIENCE, type Patience } from './channel.ts';
import { nativeDrivers, type Drivers } from './drivers.ts';
import { openFirmataLink } from './firmata/link.ts';
import { openI2cLink } from './i2c-link.ts';
import type { Link, LinkListener } from './link.ts';
import { openSerialLink } from './serial-link.ts';
import { serialSettings } from './serial-settings.ts';
import type { TrafficTap } from './traffic-tap.ts';
import { openUsbLink } from './usb-link.ts';
import { openVirtualLink } from './virtual-link.ts';

export interface ConnectOptions {
  readonly drivers?: Drivers;
  readonly patience?: Patience;
  readonly tap?: TrafficTap;
  readonly lost?: (error: VfdError) => void;
}

export interface Connected {
  readonly channel: Channel;
  readonly connection: Connection;
}

/** A module that is starting up, or that holds half a command, misses the first request. */
const GREETINGS = 2;
/** Time for a late reply to the first request to pass, so that it cannot confirm a later one. */
const LATE_REPLY_MS = 250;

async function openLink(
  module: DisplayModule,
  target: Target,
  listener: LinkListener,
  drivers: Drivers,
  patience: Patience = PATIENCE,
): Promise<Link> {
  switch (target.kind) {
    case 'virtual':
      return openVirtualLink(module, listener);
    case 'serial':
      return openSerialLink(target.path, serialSettings(module, target), listener, drivers);
    case 'firmata':
      return openFirmataLink(module.spec, target, listener, drivers, patience);
    case 'i2c':
      return openI2cLink(module.spec, target, drivers);
    case 'usb':
      return openUsbLink(module.spec, target.path, listener, drivers);
  }
}

async function checkId(channel: Channel): Promise<string> {
  const { module, link, wire, patience } = channel;
  for (let attempt = 0; attempt < GREETINGS; attempt++) {
    for (const command of module.identification?.request.slice(0, -1) ?? []) {
      await channel.write(wire.encode(command));
      channel.hold(module.busyMs(command));
    }
    const id = await channel.askId(patience.greetingMs);
    if (id === undefined) continue;
    if (attempt > 0) channel.hold(LATE_REPLY_MS);
    return id;
  }
  throw channel.silence(`No ${module.spec.model} answered on ${link.label}.`);
}

/** Brings back a module that an earlier host left inside a command. */
async function recover(channel: Channel): Promise<void> {
  const { recovery, wires } = channel.module;
  if (!recovery) return;
  if (channel.wire === wires[0]) await channel.write(recovery.filler);
  await upload(channel, recovery.steps, { closingRequest: false });
}

/** Opens the link and, where the module can reply, makes sure that it is there. */
export async function connect(
  module: DisplayModule,
  target: Target,
  { drivers = nativeDrivers, ...options }: ConnectOptions = {},
): Promise<Connected> {
  const channel = await Channel.open(
    module,
    (listener) => openLink(module, target, listener, drivers, options.patience),
    options,
  );
  try {
    if (target.kind !== 'virtual') await recover(channel);
    const identity = channel.canAsk ? { firmwareId: await checkId(channel) } : {};
    return {
      channel,
      connection: {
        moduleId: module.spec.id,
        target,
        wireId: channel.wire.id,
        label: channel.link.label,
        ...identity,
      },
    };
  } catch (error) {
    await channel.close();
    throw error;
  }
}
