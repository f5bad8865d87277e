import type { Connection, Target } from '@vfd-studio/api';
import type { DisplayModule, VfdError } from '@vfd-studio/protocol';
import { Channel, PATIENCE, type Patience } from '../devices/channel.ts';
import { nativeDrivers, type Drivers } from '../devices/drivers.ts';
import { openFirmataLink } from '../devices/firmata/link.ts';
import { greet, type GreetingOptions } from './greeting.ts';
import { openI2cLink } from '../devices/i2c-link.ts';
import type { Link, LinkListener, OpenLink } from '../devices/link.ts';
import { openSerialLink } from '../devices/serial-link.ts';
import { serialSettings } from '../devices/serial-settings.ts';
import type { TrafficTap } from '../devices/traffic-tap.ts';
import { unfinishedNote, type UnfinishedNote } from './unfinished.ts';
import { openUsbLink } from '../devices/usb-link.ts';
import { openVirtualLink } from '../devices/virtual-link.ts';

export interface ConnectOptions extends GreetingOptions {
  /** For tests: these two replace the target's own link and its note of an unfinished upload. */
  readonly openLink?: OpenLink;
  readonly unfinished?: UnfinishedNote;
  readonly drivers?: Drivers;
  readonly patience?: Patience;
  readonly tap?: TrafficTap;
  /** Told once the port is open, before the module's first byte. */
  readonly opened?: () => void;
  readonly lost?: (error: VfdError) => void;
}

export interface Connected {
  readonly channel: Channel;
  readonly connection: Connection;
  readonly unfinished?: UnfinishedNote;
}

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

/** The port's note of an unfinished upload. Each baud has its own, so that trying another sends no filler. */
function noteFor(module: DisplayModule, target: Target, { label }: Link): UnfinishedNote | undefined {
  if (!module.uploadRules || target.kind === 'virtual') return undefined;
  const baud = target.kind === 'serial' ? ` ${serialSettings(module, target).baud}` : '';
  return unfinishedNote(`${label}${baud}`);
}

/** Opens the link, resyncs the module and, where it can reply, makes sure that it is there. */
export async function connect(
  module: DisplayModule,
  target: Target,
  { drivers = nativeDrivers, ...options }: ConnectOptions = {},
): Promise<Connected> {
  const channel = await Channel.open(
    module,
    options.openLink ?? ((listener) => openLink(module, target, listener, drivers, options.patience)),
    options,
  );
  options.opened?.();
  try {
    // A note is a file, so only real ports get one: a test's drivers end with the process.
    const unfinished =
      options.unfinished ?? (drivers === nativeDrivers ? noteFor(module, target, channel.link) : undefined);
    const cutOff = await unfinished?.exists();
    const firmwareId = await greet(channel, cutOff ? { ...options, fillMs: Infinity } : options);
    if (cutOff) await unfinished?.remove();
    return {
      channel,
      unfinished,
      connection: {
        moduleId: module.spec.id,
        target,
        wireId: channel.wire.id,
        label: channel.link.label,
        ...(firmwareId !== undefined && { firmwareId }),
      },
    };
  } catch (error) {
    await channel.close();
    throw error;
  }
}
